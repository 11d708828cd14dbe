// Joins the tabs that stand next to each other into a set, of which one is shown.
(() => {
  "use strict";

  const titleOf = (panel) => panel.firstElementChild.textContent.trim();

  // A title that comes again starts another set.
  const sets = [];
  for (const panel of document.querySelectorAll(".CTab")) {
    const set = sets.findLast((panels) => panels.at(-1) === panel.previousElementSibling);
    if (set && !set.some((other) => titleOf(other) === titleOf(panel))) {
      set.push(panel);
    } else {
      sets.push([panel]);
    }
  }

  const selectors = new Map();
  for (const panels of sets.filter((set) => set.length > 1)) {
    const list = document.createElement("div");
    list.className = "tab-list";
    list.role = "tablist";
    const buttons = panels.map(() => list.appendChild(document.createElement("button")));
    const select = (chosen) =>
      panels.forEach((panel, i) => {
        panel.classList.toggle("unselected", i !== chosen);
        buttons[i].ariaSelected = i === chosen;
        buttons[i].tabIndex = i === chosen ? 0 : -1;
      });
    panels.forEach((panel, i) => {
      Object.assign(buttons[i], { type: "button", role: "tab", textContent: titleOf(panel) });
      Object.assign(panel, { role: "tabpanel", ariaLabel: titleOf(panel) });
      selectors.set(panel, () => select(i));
      buttons[i].addEventListener("click", () => select(i));
      buttons[i].addEventListener("keydown", (event) => {
        const step = { ArrowLeft: panels.length - 1, ArrowRight: 1 }[event.key];
        if (step) {
          const next = (i + step) % panels.length;
          select(next);
          buttons[next].focus();
        }
      });
    });
    panels[0].before(list);
    select(0);
  }

  // A link may lead into a tab that is not shown.
  function reveal() {
    const target = document.querySelector(".CTab.unselected :target");
    for (let node = target; node; node = node.parentElement) {
      selectors.get(node)?.();
    }
    target?.scrollIntoView();
  }
  addEventListener("hashchange", reveal);
  addEventListener("load", reveal);
})();
