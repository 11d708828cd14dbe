import assert from "node:assert/strict";
import axe from "axe-core";
import { DESKTOP, LISTING, onPage, PHONE, search, TILL } from "./browser.js";

async function audit(page) {
  await page.waitForSelector("#Menu ul", { state: "attached" });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(found, [], page.url());
}

for (const [colorScheme, viewport] of [
  ["light", DESKTOP],
  ["dark", DESKTOP],
  ["light", PHONE],
]) {
  onPage(`axe finds nothing in ${colorScheme} at ${viewport.width}px`, TILL, { colorScheme, viewport }, async (page, root) => {
    await audit(page);
    await search(page, "open");
    await audit(page);
    for (const path of ["index.html", "index/Functions.html", "files/stock/shelves-txt.html", LISTING]) {
      await page.goto(root + path);
      await audit(page);
    }
  });
}
