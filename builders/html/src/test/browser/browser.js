// Opens the site that BrowserTest built, in the browser that it found.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { server, site } from "./server.js";

export const DESKTOP = { width: 1400, height: 800 };
export const PHONE = { width: 375, height: 700 };
export const LISTING = "source/sales/Till-java.html";
export const TILL = "files/sales/Till-java.html";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
after(async () => {
  await browser.close();
  server.close();
});

// Runs a test on a page opened from disk, or served under a strict policy. Any error fails it.
export function onPage(name, path, { served = false, ...options }, body) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: DESKTOP, reducedMotion: "reduce", ...options });
    const page = await context.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const root = served ? `http://127.0.0.1:${server.address().port}/` : `${pathToFileURL(site)}/`;
    try {
      await page.goto(root + path);
      await body(page, root);
      assert.deepEqual(errors, []);
    } finally {
      await context.close();
    }
  });
}

// Types a query and returns the results as "place name", once comments have been searched too.
export async function search(page, query) {
  await page.fill("#MSearchField", "");
  await page.fill("#MSearchField", query);
  await page.waitForSelector("#MSearchResultsWindow:not([hidden]) [aria-busy=false]", { state: "attached" });
  return results(page);
}

export const results = (page) =>
  page.$$eval(".SRResult a", (links) =>
    links.map((link) => `${link.querySelector(".place").textContent} ${link.querySelector(".name").textContent}`),
  );
