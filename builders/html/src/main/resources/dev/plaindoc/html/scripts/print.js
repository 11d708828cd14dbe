// Paper cannot scroll or unfold, so this prepares what style sheets alone would cut off.
(() => {
  "use strict";
  const PAPER_WIDTH = 640;
  // As in print.css and code.css.
  const COLUMNS = 80;
  const TAB = 4;

  const widthOf = (line) => [...line].reduce((column, character) => column + (character === "\t" ? TAB - (column % TAB) : 1), 0);

  addEventListener("beforeprint", () => {
    const closed = document.querySelectorAll(".CBody details:not([open], .inherited)");
    closed.forEach((details) => (details.open = true));
    addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)), { once: true });

    const equations = [...document.querySelectorAll(".CEquation math, .long-equation math")];
    const widths = equations.map((math) => Math.max(math.scrollWidth, math.getBoundingClientRect().width));
    equations.forEach((math, i) => math.style.setProperty("--paper-zoom", Math.min(1, PAPER_WIDTH / widths[i])));

    for (const passage of document.querySelectorAll(".lines:has(pre)")) {
      const lines = passage.querySelector("code").textContent.split("\n");
      passage.querySelectorAll(".numbers a").forEach((number, i) => {
        number.style.setProperty("--paper-rows", Math.max(1, Math.ceil(widthOf(lines[i] ?? "") / COLUMNS)));
      });
    }
  });
})();
