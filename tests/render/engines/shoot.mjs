// node shoot.mjs {threejs,godot} FOLDER WIDTH HEIGHT
// Runs a project in the browser, and writes the pictures that it hands over beside the folder.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withPage } from "./browser.mjs";
import { packProject } from "./godot_pack.mjs";

const [engine, folder, width, height] = process.argv.slice(2);
const { view = "", clip = "", time = 0 } = JSON.parse(readFileSync(join(folder, "shot.json")));

async function shoot(page, address) {
  await page.addInitScript(() => {
    window.pictures = {};
    // The viewer of a three.js export says when it has drawn.
    const handOver = (event) => {
      window.pictures.viewer = event.target.toDataURL().split(",")[1];
      window.isDone = true;
    };
    addEventListener("drawn", handOver, true);
  });
  await page.goto(`${address}#${new URLSearchParams({ view, clip, time })}`);
  await page.waitForFunction(() => window.isDone, null, { polling: 100 });
  for (const [name, base64] of Object.entries(await page.evaluate(() => window.pictures))) {
    writeFileSync(join(folder, "..", `${name}.png`), Buffer.from(base64, "base64"));
  }
}

function godotFiles() {
  // The editor would write this one.
  const pack = packProject(folder, { ".godot/global_script_class_cache.cfg": Buffer.from("list=[]\n") });
  return { "/index.html": readFileSync(new URL("godot.html", import.meta.url)), "/project.pck": pack };
}

await withPage(folder, { width: Number(width), height: Number(height) }, engine === "godot" ? godotFiles() : {}, shoot);
