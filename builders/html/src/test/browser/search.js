import assert from "node:assert/strict";
import { onPage, PHONE, results, search, TILL } from "./browser.js";

const till = (name) => `shop.sales.Till ${name}`;

onPage("search ranks exact names, then prefixes, then substrings", "index.html", {}, async (page) => {
  assert.deepEqual((await search(page, "open")).slice(0, 3), ["open", "openingFloat", "reopen"].map(till));
  assert.deepEqual(await search(page, "aLI"), [till("addLineItem")]);
  assert.deepEqual(await search(page, "adliit"), [till("addLineItem")]);
  assert.deepEqual(await search(page, "Receipt.reset"), ["shop.sales.Receipt reset"]);
  assert.deepEqual(await search(page, "switchoff"), ["shop.sales.Device switchOff"]);
  assert.equal((await search(page, "POT"))[0], "stock/shelves.txt PotOfTea");
  assert.equal((await search(page, "pot"))[0], "stock/shelves.txt Potato");
  assert.deepEqual(await search(page, "zebra"), []);
  assert.equal(await page.textContent(".SRStatus"), "No results");
});

onPage("search finds an inherited member by way of its heir", "index.html", {}, async (page) => {
  assert.deepEqual(await search(page, "Till.switchOff"), ["shop.sales.Device switchOff"]);
  assert.deepEqual(await search(page, "Receipt.switchOff"), []);
});

onPage("search finds the words of comments", TILL, { served: true }, async (page) => {
  assert.deepEqual(await search(page, "newtons"), [till("open")]);
  assert.deepEqual(await search(page, "vouchers"), ["shop.sales.Receipt reset", till("addLineItem")]);
  assert.deepEqual(await search(page, "the voucher price"), [till("addLineItem")]);
  assert.deepEqual(await search(page, "CAFÉ"), ["stock/shelves.txt Shelves"]);
  assert.deepEqual(await search(page, "倉庫"), ["stock/shelves.txt Shelves"]);
  await page.waitForSelector(".about:has-text('Where goods wait')");
});

onPage("search is filtered by type", "index.html", {}, async (page) => {
  await search(page, "open");
  await page.selectOption("#MSearchType", "Variable");
  await page.waitForSelector(".SRStatus:text-is('1 result')");
  assert.deepEqual(await results(page), [till("openingFloat")]);
});

onPage("search works by keyboard, and loads nothing before", "index.html", {}, async (page, root) => {
  assert.equal(await page.locator("script[src*='search/']").count(), 0);
  await page.keyboard.press("/");
  await page.keyboard.type("open");
  await page.waitForSelector("#MSearchResults[aria-busy=false] mark:text-is('open')");
  await page.keyboard.press("Escape");
  assert.equal(await page.isVisible("#MSearchResultsWindow"), false);
  await page.keyboard.press("/");
  await page.waitForSelector(".SRResult");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL((url) => url.href.startsWith(`${root}${TILL}#`));
  assert.match(await page.textContent(":target"), /^openingFloat/);
});

onPage("markup in titles and comments stays text in results", "index.html", {}, async (page) => {
  assert.deepEqual(await search(page, "trap"), [`Canteen <img src=x onerror="document.title='broken'">`]);
  await page.waitForSelector(".about:has-text('</script><script>')");
  await page.click(".SRResult a");
  await page.waitForSelector(".CTitle:target:has-text('<img src=x')");
  assert.equal(await page.title(), "Shelves · Shop");
});

onPage("every result that is counted can be reached", "index.html", {}, async (page) => {
  assert.equal((await search(page, "field")).length, 30);
  assert.equal(await page.textContent(".SRStatus"), "80 results");
  await page.locator(".SRResult").last().scrollIntoViewIfNeeded();
  await page.locator(".SRResult").nth(59).waitFor({ state: "attached" });
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowDown");
  assert.equal(new Set(await results(page)).size, 80);
});

onPage("a name is found as code spells it", "index.html", {}, async (page) => {
  assert.equal((await search(page, "Till.prototype.open"))[0], till("open"));
  assert.deepEqual((await search(page, "click.option")).slice(0, 2), ["click.decorators option", "click.core Option"]);
  assert.match((await search(page, "Parser.parse(java.io.File)"))[0], /Parser parse$/);
  await page.keyboard.press("Enter");
  assert.match(await page.textContent(".CTitle:target ~ .CBody .Prototype"), /parse\(File f\)/);
});

onPage("on a phone a long scope keeps its end", "index.html", { viewport: PHONE }, async (page) => {
  await search(page, "Parser.parse");
  const place = await page.locator(".SRResult .place").first().boundingBox();
  const text = await page.locator(".SRResult .place bdi").first().boundingBox();
  assert.ok(text.x < place.x && Math.abs(text.x + text.width - place.x - place.width) < 1);
});

onPage("a slow index shows that it is loading, and Enter does not wait for comments", "index.html", { served: true }, async (page) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/search/names-*", (route) => held.then(() => route.continue()));
  await page.route("**/search/words-*", () => {});
  await page.keyboard.type("/reopen");
  await page.waitForSelector(".SRStatus:text-is('Loading…')");
  await page.keyboard.press("Enter");
  release();
  await page.waitForSelector(".CTitle:target:has-text('reopen')");
});
