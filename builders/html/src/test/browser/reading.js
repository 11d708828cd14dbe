import assert from "node:assert/strict";
import { onPage, PHONE, TILL } from "./browser.js";

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const LIGHT = "rgb(255, 255, 255)";
const DARK = "rgb(20, 24, 29)";

onPage("a link shows its topic's prototype and summary", "files/sales/Receipt-java.html", {}, async (page) => {
  await page.hover("#MainTopic > .CBody > p a.LFunction");
  await page.waitForSelector(".CToolTip");
  assert.equal(await page.textContent(".CToolTip .CPrototype"), "public void open(int force)");
  assert.equal(await page.textContent(".CToolTip p"), "Opens the drawer.");
  await page.keyboard.press("Escape");
  assert.equal(await page.isVisible(".CToolTip"), false);
});

onPage("the keyboard gets tooltips too", TILL, { served: true }, async (page) => {
  await page.focus(".CHParent a");
  await page.waitForSelector(".CToolTip p:text-is('Anything with a plug.')");
});

onPage("the theme follows the system until it is switched", TILL, { colorScheme: "dark" }, async (page, root) => {
  assert.equal(await background(page), DARK);
  await page.click(".theme-switch");
  assert.equal(await background(page), LIGHT);
  await page.goto(`${root}index.html`);
  assert.equal(await background(page), LIGHT);
  await page.click(".theme-switch");
  assert.equal(await background(page), DARK);
  await page.emulateMedia({ colorScheme: "light" });
  assert.equal(await background(page), LIGHT);
});

onPage("print is light and has no frame", TILL, { colorScheme: "dark" }, async (page) => {
  await page.emulateMedia({ media: "print" });
  assert.equal(await background(page), LIGHT);
  assert.equal(await page.isVisible("#Menu"), false);
  assert.equal(await page.isVisible("#MainTopic"), true);
});

async function print(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 700, height: 900 });
}

onPage("paper has folded text and whole equations", "files/paper-md.html", {}, async (page) => {
  await print(page);
  assert.equal(await page.isVisible("details p"), true);
  assert.ok(await page.$eval(".CEquation", (frame) => frame.scrollWidth <= frame.clientWidth));
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.equal(await page.isVisible("details p"), false);
});

onPage("on paper a line keeps its number after one that wraps", "source/wrap-c.html", {}, async (page) => {
  await print(page);
  const [number, code] = await Promise.all(["#L3", ".lines code"].map((part) => page.locator(part).boundingBox()));
  assert.ok(code.height > 4 * number.height);
  assert.ok(Math.abs(number.y + number.height - code.y - code.height) < 2);
});

onPage("a phone shows every letter of the index", "index/General.html", { viewport: PHONE }, async (page) => {
  assert.ok(await page.$eval(".INavigationBar", (bar) => bar.scrollWidth <= bar.clientWidth));
});

onPage("code and links are copied", TILL, { served: true, permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
  const copied = async (control) => {
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await page.click(control);
    await page.waitForFunction(() => navigator.clipboard.readText().then(Boolean));
    return page.evaluate(() => navigator.clipboard.readText());
  };
  assert.equal(await copied(".code-block .copy"), 'Till till = new Till(); // "new"\ntill.open(2);');
  assert.equal(await copied(".usage .copy"), "import shop.sales.Till;");
  assert.equal(await copied(".CTitle:has-text('addLineItem') .permalink"), page.url());
  assert.match(page.url(), /#.*Till\.addLineItem$/);
  assert.equal(await page.getAttribute("a.LEMail", "href"), "mailto:help@example.com");
});

onPage("a link is copied where there is no clipboard", TILL, {}, async (page) => {
  await page.evaluate(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    document.addEventListener("copy", ({ target }) => (window.copied = target.value));
  });
  await page.click(".CTitle:has-text('addLineItem') .permalink");
  await page.waitForSelector(".permalink.copied");
  assert.equal(await page.evaluate(() => window.copied), page.url());
});

onPage("a wide table shows its last column, on screen and on paper", "files/wide-md.html", {}, async (page) => {
  const fits = () => page.waitForFunction(() => document.querySelector("table").offsetWidth <= document.querySelector("main").offsetWidth);
  await fits();
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 700, height: 900 });
  await fits();
});

onPage("a list of interfaces stands clear of the text", "files/Busy-java.html", {}, async (page) => {
  const gap = await page.evaluate(() => {
    const list = document.querySelector(".overrides:has(summary)");
    return list.nextElementSibling.getBoundingClientRect().top - list.getBoundingClientRect().bottom;
  });
  assert.ok(gap >= 8, `${gap} pixels`);
});
