// A library's reference, opened from disk. It runs in every browser.
import assert from "node:assert/strict";
import axe from "axe-core";
import { hasText, ON_DISK, onPage, until } from "./driver.js";

const LIBRARY = `${ON_DISK}library/`;
const POT = `${LIBRARY}tea/brew/Pot.html`;
const PHONE = { width: 375, height: 700 };

// Types a query and returns each result's title, once all that it needs has been loaded.
async function search(page, query) {
  await page.$eval("#MSearchField", (field, text) => {
    field.focus();
    document.querySelector("#MSearchResults").removeAttribute("aria-busy");
    field.value = text;
    field.dispatchEvent(new Event("input"));
  }, query);
  await until(page, () => document.querySelector("#MSearchResults").getAttribute("aria-busy") === "false");
  return page.$$eval(".SRResult .title", (titles) => titles.map((title) => title.textContent));
}

const first = async (page, query) => {
  await search(page, query);
  return decodeURIComponent((await page.$eval(".SRResult a", (link) => link.href)).slice(LIBRARY.length));
};

onPage("an exact signature opens its overload", POT, async (page) => {
  for (const [query, anchor] of [
    ["Pot.pour(int[])", "pour(int[])"],
    ["pour(int)", "pour(int)"],
    ["pour(byte[] b)", "pour(byte[])"],
    ["pour(java.awt.List names)", "pour(java.awt.List)"],
    ["Pot.pour()", "pour()"],
    ["pour(List<String> names)", "pour(java.util.List)"],
    ["public void pour(int cups, String... extras)", "pour(int,java.lang.String...)"],
    ["pour(int, Str", "pour(int,java.lang.String...)"],
  ]) {
    assert.equal(await first(page, query), `tea/brew/Pot.html#${anchor}`, query);
  }
  await page.keyboard.press("Enter");
  await hasText(page, ":target + .CBody .PParameters", "int cups, String... extras");
});

onPage("search goes by types, in any order and with the receiver", POT, async (page) => {
  assert.deepEqual(await search(page, "String -> List"), ["leaves(String kind): List<Leaf>"]);
  assert.deepEqual(await search(page, "Pot, String -> List<Leaf>"), ["leaves(String kind): List<Leaf>"]);
  assert.deepEqual(await search(page, "-> Pot"), ["Pot(int size)"]);
  assert.deepEqual(await search(page, "str -> Vec"), ["read_all(path: &str): Vec<u8>"]);
  assert.deepEqual(await search(page, "Leaf -> Pot"), []);
});

onPage("every public name is found", POT, async (page) => {
  assert.equal(await first(page, "Pot.rinse"), "tea/brew/Pot.html#rinse()");
  assert.equal(await first(page, "Cup.rinse"), "tea/brew/Cup.html#rinse()");
  assert.equal(await first(page, "Pot.weigh"), "tea/Thing.html#weigh()");
  assert.equal(await first(page, "kit.Old.run"), await first(page, "kit.Tool.run"));
  assert.deepEqual(await search(page, "slurp"), ["slurp \u2192 read_all(path: &str): Vec<u8>"]);
});

onPage("a scope is shown as its language writes it", POT, async (page) => {
  const place = () => page.$eval(".SRResult .place", (scope) => scope.textContent);
  await search(page, "Tin::seal");
  assert.match(await place(), /^\w+::Tin$/);
  await search(page, "Pot.blend");
  assert.equal(await place(), "tea.brew.Pot");
});

onPage("a result from a comment shows the words", POT, async (page) => {
  await search(page, "bitter tannins");
  await until(page, () => document.querySelectorAll(".about mark").length === 2);
  assert.match(await page.$eval(".about", (about) => about.textContent), /\u2026 .*the tannins turn bitter\.$/);
});

onPage("the filter ends with its search", POT, async (page) => {
  await search(page, "po");
  await page.select("#MSearchType", "Class");
  assert.deepEqual(await search(page, "pot"), ["Pot"]);
  assert.ok((await search(page, "pour")).length > 0);
  await page.select("#MSearchType", "Class");
  await page.keyboard.press("Escape");
  assert.equal(await page.$eval("#MSearchType", (filter) => filter.value), "");
});

onPage("a signature wraps only where its line is too short", POT, async (page) => {
  const lines = () =>
    page.$eval("[id^='blend('] + .CBody .Prototype", (code) => code.innerText.split("\n").map((line) => line.trim()).filter(Boolean));
  assert.equal((await lines()).length, 1);
  await page.setViewport(PHONE);
  await until(page, () => innerWidth === 375);
  assert.deepEqual(await lines(), ["public void blend(", "Map<String, Leaf> leaves,", "int minutes", ")"]);
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width);
});

onPage("the menu opens the way to the page, and the diagram's links take the keyboard", POT, async (page) => {
  await hasText(page, "#MSelected", "Pot");
  assert.deepEqual(await page.$$eval("#Menu [aria-expanded=true]", (groups) => groups.map((group) => group.title)), ["tea", "brew"]);
  await page.focus(".diagram");
  await page.keyboard.press("Tab");
  await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
  await hasText(page, "#MSelected", "Thing");
});

for (const [theme, viewport] of [["light"], ["dark"], ["light", PHONE]]) {
  onPage(`axe finds nothing in a library in ${theme}${viewport ? " on a phone" : ""}`, POT, async (page) => {
    await page.evaluate((chosen) => localStorage.setItem("plaindoc:theme", JSON.stringify(chosen)), theme);
    await page.setViewport(viewport ?? { width: 1400, height: 800 });
    for (const [path, query] of [["tea/brew/Pot.html"], ["index/Deprecated.html"], ["index.html", "pour tannins"]]) {
      await page.goto(LIBRARY + path);
      await page.waitForSelector("#Menu ul");
      await page.evaluate((chosen) => (document.documentElement.dataset.theme = chosen), theme);
      await (query && search(page, query));
      await page.evaluate(axe.source);
      const found = await page.evaluate(async () => {
        const { violations } = await window.axe.run({ preload: false, resultTypes: ["violations"] });
        return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
      });
      assert.deepEqual(found, [], path);
    }
  });
}
