// node present.mjs FOLDER
// Uses the page of presentation_test.cpp as a viewer would.
import assert from "node:assert/strict";
import { withPage } from "./browser.mjs";

const left = '<b>Left</b> & "more"';

await withPage(process.argv[2], { width: 192, height: 108 }, {}, async (page, address) => {
  await page.goto(`${address}#clip=&time=0`);
  await page.evaluate(async () => Object.assign(window, await import("./burin/page.js")));
  const canvas = page.locator("canvas");
  const view = () => page.evaluate(() => window.presentation.view);
  /** The caption, once a glide has ended and been drawn. */
  const arrival = async () => {
    await page.waitForFunction(() => !window.presentation.isGliding);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page.textContent("#caption");
  };
  const press = (key) => page.keyboard.press(key).then(arrival);
  const drag = async () => {
    await page.mouse.move(10, 10);
    await page.mouse.down();
    await page.mouse.move(180, 100);
    await page.mouse.up();
    await arrival();
  };
  await page.addStyleTag({ content: "footer { opacity: 0 }" });

  assert.equal(await arrival(), "Overview");
  assert.equal(await page.locator("#markers i").count(), 2);
  const overview = await view();
  await drag();
  assert.deepEqual(await view(), overview, "the overview is fixed");

  await page.evaluate(() => addEventListener("keydown", () => (window.glided = window.presentation.isGliding)));
  assert.equal(await press("ArrowRight"), left);
  assert.ok(await page.evaluate(() => window.glided));
  await page.evaluate(() => (window.presentation.glideSeconds = 0));
  await drag();
  assert.equal((await view()).yaw, overview.yaw - 10);
  assert.equal((await view()).pitch, overview.pitch + 5);
  assert.equal(await press("ArrowRight"), "Right");
  assert.equal(await press("ArrowLeft"), left);
  assert.equal(await press("Escape"), "Overview");

  await page.mouse.click(150, 50);
  assert.equal(await arrival(), "Right");
  const [piece, before] = [await view(), await canvas.screenshot()];
  await page.keyboard.down("l");
  await drag();
  await page.keyboard.up("l");
  assert.deepEqual(await view(), piece);
  assert.ok(!before.equals(await canvas.screenshot()), "the light has turned");

  await page.mouse.click(150, 50);
  assert.equal(await arrival(), "Overview");

  const pictureAt = async (time) => {
    await page.goto(`${address}#clip=Flex&time=${time}`);
    await arrival();
    return canvas.screenshot();
  };
  const early = await pictureAt(0.5);
  assert.ok(!early.equals(await pictureAt(1)), "the clip moves");
  assert.ok(early.equals(await pictureAt(2.5)), "the clip loops");

  await page.goto(`${address}#view=Overview`);
  await page.waitForFunction(() => window.mixer.time > 0);
  const time = await page.evaluate(() => window.mixer.time);
  await page.waitForFunction((earlier) => window.mixer.time > earlier, time);
});
