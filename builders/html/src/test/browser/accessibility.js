import assert from "node:assert/strict";
import axe from "axe-core";
import { DESKTOP, LISTING, onPage, PHONE, search, TILL } from "./browser.js";

async function audit(page, colorScheme) {
  await page.waitForSelector("#Menu ul", { state: "attached" });
  await page.evaluate(axe.source);
  // The dark theme differs in colours alone.
  const rules = colorScheme === "dark" ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
  const options = { preload: false, resultTypes: ["violations"], ...rules };
  const { violations } = await page.evaluate((chosen) => window.axe.run(chosen), options);
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(found, [], page.url());
}

for (const [colorScheme, viewport] of [
  ["light", DESKTOP],
  ["dark", DESKTOP],
  ["light", PHONE],
]) {
  onPage(`axe finds nothing in ${colorScheme} at ${viewport.width}px`, TILL, { colorScheme, viewport }, async (page, root) => {
    await audit(page, colorScheme);
    await search(page, "open");
    await audit(page, colorScheme);
    for (const path of ["index.html", "index/Functions.html", "files/stock/shelves-txt.html", LISTING]) {
      await page.goto(root + path);
      await audit(page, colorScheme);
    }
  });
}
