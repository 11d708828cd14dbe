// Times search in a built site, from the key to the laid-out results: node search.js SITE
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const RUNS = 5;
const QUERIES = ["hashm", "h", "s", "hashmap", "CHM", "String.val", "list add", "thread safe", "daylight saving time", "returns value", "String.valueOf(char[])", "String -> List", "-> String"];

function answer(query) {
  const field = document.querySelector("#MSearchField");
  const list = document.querySelector("#MSearchResults");
  return new Promise((resolve) => {
    const start = performance.now();
    const watcher = new MutationObserver(() => {
      watcher.disconnect();
      list.getBoundingClientRect();
      resolve(performance.now() - start);
    });
    watcher.observe(list, { childList: true });
    field.value = query;
    field.dispatchEvent(new Event("input"));
  });
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu", "--disable-background-networking"],
});
const times = QUERIES.map(() => []);
for (let run = 0; run < RUNS; run++) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(process.argv[2], "index.html")).href);
  for (const [i, query] of QUERIES.entries()) {
    // Lets the page, or the last query, finish loading.
    await page.waitForTimeout(i < 2 ? 1000 : 300);
    times[i].push(await page.evaluate(answer, query));
  }
  await page.close();
}
await browser.close();

QUERIES.forEach((query, i) => {
  const median = times[i].sort((a, b) => a - b)[RUNS >> 1];
  console.log(`${median.toFixed(0).padStart(5)} ms  ${query}${i === 0 ? " (with nothing loaded)" : ""}`);
});
