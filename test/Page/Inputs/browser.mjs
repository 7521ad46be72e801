// browser.mjs CHROMIUM FOLDER plays on pages as a person does, and leaves screenshots in FOLDER.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { gamec, seeded, winnerAfter } from "./pages.mjs";

const [executablePath, folder] = process.argv.slice(2);
const pick = seeded(7);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
const desktop = { viewport: { width: 1200, height: 760 }, colorScheme: "light" };
const phone = {
  viewport: { width: 375, height: 740 },
  colorScheme: "dark",
  hasTouch: true,
  isMobile: true,
};

async function withPage(name, words, device, use) {
  const file = `${folder}/${name}.html`;
  gamec("show", ...words, "-o", file);
  const page = await browser.newPage({ ...device, offline: true });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await use(page);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  assert.deepEqual(faults, []);
  await page.close();
}

const textsOf = (page, selector) => page.locator(selector).allTextContents();
const movesOn = async (page) =>
  (await textsOf(page, "#history li")).map((text) => text.split(" ")[1]);
const cellsOn = (page, selector) =>
  page.locator(selector).evaluateAll((cells) => cells.map((cell) => cell.dataset.cell));

async function point(page, name, device) {
  const [x, y] = await page.locator(`[data-cell="${name}"] .area`).evaluate((area) => {
    area.scrollIntoView({ block: "nearest", inline: "nearest" });
    const box = area.getBBox();
    const at =
      area.tagName === "polyline"
        ? area.getPointAtLength(0.1 * area.getTotalLength())
        : { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const shown = new DOMPoint(at.x, at.y).matrixTransform(area.getScreenCTM());
    return [shown.x, shown.y];
  });
  await (device.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
}

async function playToTheEnd(page, name, device) {
  for (let picks = 0; ; ++picks) {
    const open = await cellsOn(page, ".open:not(:has(.chosen))");
    if (open.length === 0) return;
    assert.ok(picks < 200, `${name} does not end`);
    await point(page, pick(open), device);
    if (picks === 0) await page.screenshot({ path: `${folder}/${name}-early.png` });
  }
}

for (const [name, line, device, winner] of [
  ["hexagons", "hex -Dsize=5", desktop, "black"],
  ["blocked", "hex -Dsize=4 --moves=a1", phone, "white"],
  ["squares", "harary -Dsize=4 -Dshape=elly", phone, "black"],
  ["layers", "hypercube -Dn=3 -Dd=3", phone, "black"],
  ["edges", "clique -Dn=5 -Dk=3", desktop, "black"],
  ["vertices", "domination -Dgraph=petersen", phone, "black"],
  ["gravity", "connect4 -Dcolumns=4 -Drows=4 -Dk=3", phone, "black"],
  ["pieces", "breakthrough -Dcolumns=2 -Drows=5 --player=white", desktop, "white"],
]) {
  const question = line.split(" ");
  await withPage(name, [...question, "--solve"], device, async (page) => {
    const start = await movesOn(page);
    assert.ok((await cellsOn(page, ".cell:has(.relied)")).length > 0 || name === "pieces");
    await playToTheEnd(page, name, device);
    assert.match(await page.textContent("#status"), new RegExp(`${winner} has won`, "i"));
    assert.equal(winnerAfter(question, await movesOn(page)), winner);
    const marked = await cellsOn(page, ".cell:has(.ending)");
    assert.deepEqual(marked, await cellsOn(page, `.cell.${winner}:has(.ending)`));
    assert.ok(marked.length > 0 || name === "pieces");
    await page.screenshot({ path: `${folder}/${name}.png`, fullPage: true });
    await page.click("#restart");
    assert.deepEqual(await movesOn(page), start);
  });
}

await withPage("keyboard", ["tictactoe", "--solve"], desktop, async (page) => {
  for (const key of ["Tab", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.equal((await movesOn(page))[0], "b2");
  assert.equal(await page.textContent("#count"), "Moves left: 7");
  await page.keyboard.press("Enter");
  assert.equal(await page.textContent("#status"), "You have no move at b2.");
  await page.keyboard.press("u");
  assert.equal(await page.textContent("#count"), "Moves left: 9");
});

await withPage("both", ["connect4"], desktop, async (page) => {
  const [top] = await cellsOn(page, ".cell:not(.open)");
  await point(page, top, desktop);
  await page.click("#moves button:text-is('4')");
  assert.deepEqual(await textsOf(page, "#history li"), ["Black 1", "White 4"]);
});

const names = ["</script><b>", "<!--", "@@data@@", "&amp;é"];
const cells = names.map((name) => `"${name}"`);
writeFileSync(
  `${folder}/names.game`,
  `game G { positions ${cells.join(" ")}; black wins by at least 2 of { ${cells} }; }`,
);
await withPage("names", [`${folder}/names.game`, "--solve"], desktop, async (page) => {
  assert.deepEqual(await cellsOn(page, ".cell"), names);
  await playToTheEnd(page, "names", desktop);
  assert.ok((await movesOn(page)).every((move) => names.includes(move)));
  assert.match(await page.textContent("#status"), /Black has won/);
  assert.equal(await page.locator("b").count(), 0);
});
await browser.close();
