// Edits comments on the server that EditingInBrowserTest, in the cli module, has started.
import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const { ADDRESS, SOURCE, CHROMIUM } = process.env;
const TILL = new URL("files/Till-java.html", ADDRESS).href;
const POLICY = "default-src 'self'";
const source = () => readFile(SOURCE, "utf8");

const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
after(() => browser.close());

function onPage(name, start, body) {
  test(name, async () => {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.route("**/*.html", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": POLICY } });
    });
    await page.goto(start);
    await page.goto(TILL);
    await body(page);
    assert.deepEqual(errors, []);
    await page.close();
  });
}

onPage("without the token there is only a hint", TILL, async (page) => {
  await page.waitForSelector(".edit-problem:has-text('open the address')");
  assert.equal(await page.locator(".edit-open").count(), 0);
});

onPage("an edit is previewed, saved and rebuilt", ADDRESS, async (page) => {
  await page.click("[aria-label='Edit open']");
  assert.equal(await page.inputValue("textarea"), "Opens the drawr.");
  await page.fill("textarea", "Opens the <b>drawer</b>, not <script>.");
  await page.waitForSelector(".edit-preview p:has-text('not <script>.') b:text-is('drawer')");
  assert.match(await source(), /drawr/);
  await page.click(".edit-action.primary");
  await page.waitForSelector(".CFunction .CBody:not(.edit-preview) b:text-is('drawer')");
  assert.match(await source(), /\/\*\* Opens the <b>drawer<\/b>, not <script>\. \*\//);
});

onPage("a conflict shows both texts, and the rebuild loses neither", ADDRESS, async (page) => {
  await page.click("[aria-label='Edit close']");
  await page.fill("textarea", "Mine.");
  const asked = page.waitForResponse(async (response) => response.url().includes("changed.js") && (await response.text()).includes("reload"));
  await writeFile(SOURCE, (await source()).replace("  public void close", "  /** Theirs. */\n$&"));
  await asked;
  await page.click(".edit-action.primary");
  await page.waitForSelector(".edit-problem pre:text-is('Theirs.')");
  assert.equal(await page.inputValue("textarea"), "Mine.");
  assert.doesNotMatch(await source(), /Mine/);
  await page.click(".edit-action.primary");
  await page.waitForSelector(".CFunction .CBody:not(.edit-preview) p:text-is('Mine.')");
});

onPage("a pending proposal can be accepted", ADDRESS, async (page) => {
  await page.click(".edit-pending");
  assert.equal(await page.textContent(".edit-proposal ins"), "+/** Keeps the money. */\n");
  await page.click("text=Accept");
  await page.waitForSelector("text=Nothing is pending");
  assert.match(await source(), /Keeps the money/);
});
