// The switcher between the sites of several versions.
import assert from "node:assert/strict";
import { onPage } from "./browser.js";

const OLD = "all/1.0/files/a/Pot-java.html";
const NEW = "all/2.0/files/b/Pot-java.html";

onPage("the switcher follows a declaration that has moved", `${OLD}#Pot.pour`, {}, async (page, root) => {
  await page.selectOption("select.versions", "2.0");
  await page.waitForURL(`${root}${NEW}#Pot.pour`);
  await page.waitForSelector("select.versions");
  assert.equal(await page.locator(".other-version").count(), 0);
});

onPage("an old version says so, and a declaration that is gone is missed", `${OLD}#Pot.lid`, { served: true }, async (page, root) => {
  assert.equal(await page.textContent(".other-version"), "This is 1.0, an old version. The latest is 2.0.");
  await page.click(".other-version a");
  await page.waitForURL(`${root}${NEW}#Pot.lid`);
  assert.match(await page.textContent(".lost-anchor"), /has no .Pot.lid/);
});

onPage("the top page leads to the latest release", "all/index.html", {}, (page, root) =>
  page.waitForURL(`${root}all/2.0/index.html`),
);
