// Puppeteer drives Firefox and Chromium as they are installed, and leaves their back/forward cache on.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { server, site } from "./server.js";

const { FIREFOX, CHROMIUM } = process.env;
export const SERVED = `http://127.0.0.1:${server.address().port}/`;
export const ON_DISK = `${pathToFileURL(site)}/`;

const browser = await puppeteer.launch(
  FIREFOX
    ? { browser: "firefox", executablePath: FIREFOX, extraPrefsFirefox: { "network.dns.disabled": true, "network.proxy.type": 0 } }
    : { executablePath: CHROMIUM, args: ["--no-sandbox", "--disable-gpu", "--disable-quic", "--disable-component-update"] },
);
after(async () => {
  await browser.close();
  server.close();
});

export function onPage(name, address, body) {
  test(name, async () => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    try {
      await page.setViewport({ width: 1280, height: 600 });
      await page.goto(address);
      await body(page, context);
      assert.deepEqual(errors, []);
    } finally {
      await context.close();
    }
  });
}

export const until = (page, condition, ...values) => page.waitForFunction(condition, { polling: 50 }, ...values);
export const hasText = (page, selector, text) => until(page, (found, wanted) => document.querySelector(found)?.textContent === wanted, selector, text);
