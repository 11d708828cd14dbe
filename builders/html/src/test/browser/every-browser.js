// What must work in Firefox as in Chromium.
import assert from "node:assert/strict";
import { hasText, ON_DISK, onPage, SERVED, until } from "./driver.js";
import "./library.js";

const TILL = "files/sales/Till-java.html";
const DARK = "rgb(20, 24, 29)";
const isDark = (page) => until(page, (colour) => getComputedStyle(document.body).backgroundColor === colour, DARK);

onPage("a search leaves the page where it is, and leads to its result", ON_DISK + TILL, async (page) => {
  await page.evaluate(() => scrollTo(0, 400));
  await page.keyboard.type("/switchoff");
  await hasText(page, ".SRResult .name", "switchOff");
  assert.equal(await page.evaluate(() => scrollY), 400);
  await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
  assert.match(page.url(), /Device-java\.html#.*Device\.switchOff$/);
});

onPage("dark reaches other tabs, and pages that Back shows again", SERVED + TILL, async (page, context) => {
  await page.evaluate(() => (window.wasHere = true));
  await page.goto(`${SERVED}index.html`);
  const other = await context.newPage();
  await other.goto(SERVED + TILL);
  await other.click(".theme-switch");
  await page.bringToFront();
  await isDark(page);
  await page.evaluate(() => setTimeout(() => history.back()));
  await until(page, (path) => location.pathname.endsWith(path), TILL);
  await isDark(page);
  // Firefox keeps no page in its cache while it is driven from outside.
  assert.ok(process.env.FIREFOX || (await page.evaluate(() => window.wasHere)));
});

onPage("the view by class follows the hash, and has the indexes", `${ON_DISK}files/Pair-java.html#Pair`, async (page) => {
  await page.locator(".views [value=classes]").click();
  await hasText(page, "#MSelected", "Pair");
  await page.evaluate(() => (location.hash = "#Other.right"));
  await hasText(page, "#MSelected", "Other");
  await page.locator("#Menu button[title=Index]").click();
  await hasText(page, "#Menu .MIndex", "Everything");
});

onPage("equations are typeset, and a long one does not widen a phone's page", `${ON_DISK}files/wide-md.html`, async (page) => {
  const [above, below] = await page.$$eval("mfrac > *", (parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
  assert.ok(above.bottom <= below.top && above.height > 0);
  await page.setViewport({ width: 375, height: 700 });
  await until(page, () => innerWidth === 375);
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= 375);
});
