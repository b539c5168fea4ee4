// node shoot.mjs {threejs,godot} FOLDER WIDTH HEIGHT SHOTS
// Draws an exported folder in its engine. SHOTS is JSON: a list of {view, clip, time, file}.
// Shots without a clip must come first.
import { readFileSync, writeFileSync } from "node:fs";
import { withPage } from "./browser.mjs";
import { packProject } from "./godot_pack.mjs";

const [engine, folder, width, height, shotsText] = process.argv.slice(2);
const viewport = { width: Number(width), height: Number(height) };
const shots = JSON.parse(shotsText);

function save(shot, base64) {
  writeFileSync(shot.file, Buffer.from(base64, "base64"));
}

async function shootThreeJs(page, address) {
  await page.addInitScript(() => {
    window.pictures = [];
    addEventListener("drawn", (event) => window.pictures.push(event.target.toDataURL().split(",")[1]), true);
  });
  for (const [index, shot] of shots.entries()) {
    await page.goto(`${address}#${new URLSearchParams({ view: shot.view, clip: shot.clip, time: shot.time })}`);
    await page.waitForFunction((count) => window.pictures.length > count, index, { polling: 100 });
    save(shot, await page.evaluate(() => window.pictures.at(-1)));
  }
}

async function shootGodot(page, address) {
  await page.goto(address);
  await page.waitForFunction((count) => window.pictures.length === count, shots.length, { polling: 100 });
  (await page.evaluate(() => window.pictures)).forEach((picture, index) => save(shots[index], picture));
}

if (engine === "threejs") {
  await withPage(folder, viewport, {}, shootThreeJs);
} else {
  const beside = (name) => readFileSync(new URL(name, import.meta.url));
  const pack = packProject(folder, {
    "override.cfg": Buffer.from('[autoload]\nShoot="*res://shoot.gd"\n'),
    // The editor would write this one.
    ".godot/global_script_class_cache.cfg": Buffer.from("list=[]\n"),
    "shoot.gd": beside("shoot.gd"),
    "shots.json": Buffer.from(shotsText),
  });
  await withPage(folder, viewport, { "/index.html": beside("godot.html"), "/project.pck": pack }, shootGodot);
}
