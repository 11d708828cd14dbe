// Edits comments on the server that EditingInBrowserTest, in the cli module, has started.
import assert from "node:assert/strict";
import { readFile, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const { ADDRESS, SOURCE, CHROMIUM } = process.env;
const TILL = new URL("files/Till-java.html", ADDRESS).href;
const POLICY = "default-src 'self'";
const README = join(dirname(SOURCE), "README.md");
const MENU = join(dirname(SOURCE), "../project/Menu.txt");
const source = () => readFile(SOURCE, "utf8");
const change = async (old, text) => writeFile(SOURCE, (await source()).replace(old, text));
const shown = (text) => `.CTopic > .CBody p:text-is('${text}')`;

const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
after(() => browser.close());

function onPage(name, start, body) {
  test(name, async () => {
    const page = await browser.newPage();
    page.setDefaultTimeout(15000);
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
  await page.waitForSelector(".edit-action.primary:enabled");
  await page.press("textarea", "Control+Enter");
  await page.waitForTimeout(200);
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

onPage("a save follows its method when an overload takes the anchor", ADDRESS, async (page) => {
  await change("  /** Mine", "  /** Pays. */\n  void pay(String card) {}\n$&");
  await page.click("[aria-label='Edit pay']");
  await page.fill("textarea", "Pays by card.");
  await change("  /** Pays.", "  /** Pays. */\n  void pay(int coins) {}\n$&");
  await page.press("textarea", "Control+Enter");
  await page.waitForSelector(shown("Pays by card."));
  assert.match(await source(), /Pays\. \*\/\s+void pay\(int coins\) \{\}\s+\/\*\* Pays by card\. \*\/\s+void pay\(String/);
});

onPage("a save shows while another form is open, and Escape keeps that form's text", ADDRESS, async (page) => {
  await page.click("[aria-label='Edit Till']");
  await page.fill("[aria-label='Comment of Till']", "Half a thought");
  await page.click("[aria-label='Edit close']");
  await page.fill("[aria-label='Comment of close']", "Shuts it.");
  await page.press("[aria-label='Comment of close']", "Control+Enter");
  await page.waitForSelector(shown("Shuts it."));
  const reloaded = page.waitForEvent("load");
  await page.press("textarea", "Escape");
  await reloaded;
  assert.equal(await page.locator(".edit-form").count(), 0);
  await page.click("[aria-label='Edit Till']");
  assert.equal(await page.inputValue("textarea"), "Half a thought");
});

const ROW = join(dirname(SOURCE), "row.hpp");
const row = (second) => `struct Row {\n  /** Gets. */\n  int& at(int);\n  /** Gets. */\n  ${second};\n};\n`;

async function openRow(page, text) {
  await writeFile(ROW, text);
  await page.goto(new URL("files/row-hpp.html", ADDRESS).href);
  await page.waitForSelector("[aria-label='Edit at']");
}

onPage("a draft stays with its twin, also when that gains a parameter", ADDRESS, async (page) => {
  await openRow(page, row("const int& at(int) const"));
  const twins = page.locator("[aria-label='Edit at']");
  await twins.nth(1).click();
  await page.fill("textarea", "Reads.");
  await page.press("textarea", "Escape");
  await page.waitForSelector(".edit-form", { state: "detached" });
  await writeFile(ROW, row("const int& at(int, bool checked) const"));
  await page.waitForSelector(".Prototype:has-text('checked')");
  await twins.nth(0).click();
  assert.equal(await page.inputValue("textarea"), "Gets.");
  await page.click("text=Cancel");
  await twins.nth(1).click();
  assert.equal(await page.inputValue("textarea"), "Reads.");
  await page.click(".edit-action.primary");
  await page.waitForSelector(".edit-problem pre:text-is('Gets.')");
  await page.click("text=Replace it with my text");
  await page.waitForSelector(shown("Reads."));
  assert.match(await readFile(ROW, "utf8"), /Gets\. \*\/\s+int& at\(int\);\s+\/\*\* Reads/);
});

onPage("replacing their text keeps the comments that I never touched", ADDRESS, async (page) => {
  await openRow(page, "/** Gets. */\nint at(int row ///< old\n);\n");
  await page.waitForSelector(".Prototype:has-text('int row')");
  await page.click("[aria-label='Edit at']");
  await page.fill("[aria-label='Comment of at']", "Mine.");
  await writeFile(ROW, "/** Gets. */\nint at(int row ///< theirs\n);\n");
  await page.click(".edit-action.primary");
  await page.click("text=Replace it with my text");
  await page.waitForSelector(shown("Mine."));
  assert.equal(await readFile(ROW, "utf8"), "/** Mine. */\nint at(int row ///< theirs\n);\n");
});

onPage("inherited text is edited where it stands", ADDRESS, async (page) => {
  await writeFile(join(dirname(SOURCE), "Safe.java"), "public class Safe extends Till {\n  public void close() {}\n}\n");
  await page.goto(new URL("files/Safe-java.html", ADDRESS).href);
  await page.click("[aria-label='Edit close']");
  assert.equal(await page.inputValue("textarea"), "Shuts it.");
  assert.match(await page.textContent(".edit-label"), /Till\.java/);
});

onPage("a rebuild does not swallow a click on Edit", ADDRESS, async (page) => {
  const asked = new Promise((resolve) => page.route("**/.plaindoc/read", resolve));
  await page.click("[aria-label='Edit close']");
  const request = await asked;
  assert.equal(await page.evaluate(() => dispatchEvent(new CustomEvent("plaindoc:reload", { cancelable: true }))), false);
  await request.continue();
  assert.equal(await page.inputValue("textarea"), "Shuts it.");
});

onPage("the printed address works in a tab that is on the home page", TILL, async (page) => {
  await page.goto(new URL("/", ADDRESS).href);
  await page.waitForSelector(".edit-problem");
  await page.goto(ADDRESS);
  await page.waitForSelector("[aria-label='Edit the home page']");
});

onPage("the README is edited on the home page", ADDRESS, async (page) => {
  await page.goto(new URL("/", ADDRESS).href);
  await page.click("[aria-label='Edit the home page']");
  await page.fill("textarea", (await page.inputValue("textarea")).replace("thngs", "things"));
  await page.click(".edit-action.primary");
  await page.waitForSelector(".overview p:has-text('Sells things')");
  assert.equal(await readFile(README, "utf8"), "# Shop\r\n\r\nSells things.  \r\nCheap.\r\n");
});

onPage("a page comes back with its source", ADDRESS, async (page) => {
  await rename(SOURCE, `${SOURCE}.away`);
  await page.waitForSelector("text=There is no such page.");
  await rename(`${SOURCE}.away`, SOURCE);
  await page.waitForSelector(shown("Shuts it."));
});

onPage("a reload keeps the reader's place and search", ADDRESS, async (page) => {
  const methods = (name) => Array.from({ length: 30 }, (_, i) => `  /** Does ${name}${i}. */ void ${name}${i}() {}\n`).join("");
  await change(/\}\n$/, `${methods("late")}}\n`);
  const title = page.locator("[id='Till.late15']");
  await title.evaluate((heading) => heading.scrollIntoView({ behavior: "instant" }));
  await page.keyboard.type("/lat");
  const { y } = await title.boundingBox();
  await change("  /** Does late0", `${methods("early")}$&`);
  await page.waitForSelector(shown("Does early0."), { state: "attached" });
  await page.waitForSelector(".SRResult a");
  assert.equal(await page.inputValue("#MSearchField:focus"), "lat");
  const moved = (await title.boundingBox()).y - y;
  assert.ok(Math.abs(moved) < 2, `moved by ${moved}`);
});

onPage("the error of a config file goes once it is mended", ADDRESS, async (page) => {
  const menu = await readFile(MENU, "utf8");
  await writeFile(MENU, `${menu}Txet: a\n`);
  await page.reload();
  await page.waitForSelector(".edit-problem:has-text('Txet')");
  await writeFile(MENU, menu);
  await page.waitForSelector(".edit-open");
  assert.equal(await page.locator(".edit-problem").count(), 0);
});
