import assert from "node:assert/strict";
import { LISTING, onPage, PHONE, TILL } from "./browser.js";

const group = (page, name) => page.locator("#Menu").getByRole("button", { name, exact: true });

onPage("the menu marks the page and keeps its open groups", TILL, {}, async (page) => {
  assert.equal(await page.textContent("#MSelected"), "Till");
  assert.equal(await group(page, "Index").getAttribute("aria-expanded"), "false");
  await group(page, "Index").click();
  await page.click("#Menu a:text-is('Receipt')");
  await page.waitForSelector("#MSelected:has-text('Receipt')");
  assert.equal(await group(page, "Index").getAttribute("aria-expanded"), "true");
  await group(page, "Index").click();
  await page.waitForSelector("#Menu .MIndex", { state: "hidden" });
});

onPage("a long menu loads only the way to the page, and keeps its place", "files/parts/b/b150-txt.html", {}, async (page) => {
  const top = async (title) => (await page.locator(`#Menu a:text-is('${title}')`).boundingBox()).y;
  assert.equal(await page.textContent("#MSelected"), "b150");
  assert.equal(await page.locator("#Menu a:text-is('a150')").count(), 0);
  const before = await top("b152");
  assert.ok(before > 56 && before < 800, `the page's neighbour is at ${before}`);
  await page.click("#Menu a:text-is('b152')");
  await page.waitForSelector("#MSelected:has-text('b152')");
  assert.equal(await top("b152"), before);
});

onPage("the view by class is remembered", TILL, { served: true }, async (page) => {
  await group(page, "Classes").click();
  await group(page, "shop.sales").waitFor();
  await page.click("#Menu a:text-is('Device')");
  await page.waitForSelector("#MSelected:has-text('Device')");
  assert.equal(await group(page, "Classes").getAttribute("aria-pressed"), "true");
});

onPage("a topic and its source lead to each other", TILL, {}, async (page) => {
  await page.click(".CTitle:has-text('addLineItem') .source");
  await page.waitForSelector("#MSelected:has-text('Till.java')");
  await page.click(".passage:has(:target) a:has-text('addLineItem')");
  await page.waitForSelector(".CTitle:target:has-text('addLineItem')");
  await page.waitForSelector("#Menu button[aria-pressed=true]:text-is('Files')");
});

onPage("a folder of the source view shows that view's menu", "folders/source/sales.html", {}, async (page) => {
  await page.waitForSelector("#Menu button[aria-pressed=true]:text-is('Source')");
});

onPage("the outline sets classes apart from their groups", "files/Pair-java.html", {}, async (page) => {
  await page.waitForSelector(".outline");
  assert.deepEqual(await page.locator(".outline .type").allTextContents(), ["Other"]);
});

onPage("the outline follows the reader", TILL, { viewport: { width: 1400, height: 300 } }, async (page) => {
  await page.waitForSelector(".outline [aria-current]:text-is('Till')");
  await page.click(".outline a:text-is('addLineItem')");
  await page.waitForSelector(".outline [aria-current]:text-is('addLineItem')");
});

onPage("a topic named like a part of the frame is reached", "files/stock/shelves-txt.html#Menu", { viewport: { width: 1400, height: 200 } }, async (page) => {
  await page.waitForSelector(".outline [aria-current]:text-is('Menu')");
});

onPage("on a phone the menu is a drawer and nothing is too wide", TILL, { viewport: PHONE }, async (page, root) => {
  await page.waitForSelector("#MSelected", { state: "attached" });
  assert.equal(await page.isVisible("#Menu"), false);
  await page.click(".menu-switch");
  assert.equal(await page.isVisible("#MSelected"), true);
  await page.keyboard.press("Escape");
  assert.equal(await page.isVisible("#Menu"), false);
  for (const path of [TILL, "index.html", "index/General.html", "files/stock/shelves-txt.html", LISTING]) {
    await page.goto(root + path);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width, path);
  }
});

onPage("without scripts every page can be reached and read", "index.html", { javaScriptEnabled: false }, async (page) => {
  assert.equal(await page.isVisible("#MSearchField"), false);
  for (const label of ["All files", "sales/", "Till"]) {
    await page.getByRole("link", { name: label, exact: true }).click();
  }
  assert.match(await page.innerText("#MainTopic"), /Write to help@example\.com,/);
});

onPage("a menu that failed to load is asked for again", "index.html", { served: true }, async (page, root) => {
  let failing = true;
  await page.route("**/menu/files.js", (route) => (failing ? route.fulfill({ contentType: "text/javascript", body: "" }) : route.continue()));
  await page.goto(root + TILL);
  await page.waitForSelector("#Menu .fallback");
  failing = false;
  await page.waitForSelector("#MSelected:has-text('Till')");
  assert.equal(await page.isVisible("#Menu .fallback"), false);
});

onPage("the focus stays clear of the menu's buttons", "files/parts/b/b150-txt.html", {}, async (page) => {
  await page.focus("#MSelected a");
  const buttons = await page.locator(".views").boundingBox();
  for (let i = 0; i < 25; i++) {
    await page.keyboard.press("Shift+Tab");
    assert.ok((await page.locator(":focus").boundingBox()).y >= buttons.y + buttons.height);
  }
});

onPage("an index keeps its letters in view, above the chosen one", "index/General.html", {}, async (page) => {
  await page.click(".INavigationBar a:text-is('F')");
  const letters = await page.locator(".INavigationBar").first().boundingBox();
  const heading = await page.locator(".IHeading:text-is('F')").boundingBox();
  assert.ok(letters.y >= 0 && letters.y + letters.height <= heading.y && heading.y < 200);
});

onPage("the source view has room for 80 columns, and keeps the way back in view", "source/Long-java.html#L70", { viewport: { width: 1280, height: 600 } }, async (page) => {
  assert.ok((await page.locator(".passage .topics").boundingBox()).y >= 0);
  const fits = await page.$eval(".lines pre", (code) => {
    code.firstChild.textContent = "x".repeat(80);
    return code.scrollWidth <= code.clientWidth;
  });
  assert.ok(fits);
});

onPage("an anchor of a split page leads to its part", "files/huge-h.html#QQ_A_RATHER_LONG_NAME_OF_A_REGISTER_8999", {}, async (page) => {
  await page.waitForSelector(".CTitle:target:has-text('REGISTER_8999')");
  assert.match(page.url(), /huge-h~\d+\.html/);
});

onPage("an anchor that is nowhere gets a word", `${TILL}#no%20such`, {}, async (page) => {
  await page.waitForSelector(".lost-anchor:has-text('no such')");
  await page.click(".SEntry a");
  await page.waitForSelector(".lost-anchor", { state: "detached" });
});
