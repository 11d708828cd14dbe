// What scripts add to topics: links and code to copy, and e-mail links.
(() => {
  "use strict";

  const { element } = plaindoc;

  // A page that is served without TLS has no clipboard, but may still copy what is selected.
  function copySelected(text) {
    const focused = document.activeElement;
    const field = element("textarea", { readonly: "" }, text);
    Object.assign(field.style, { position: "fixed", top: "50%", opacity: 0 });
    document.body.append(field);
    field.select();
    const done = document.execCommand("copy");
    field.remove();
    focused.focus({ preventScroll: true });
    return done;
  }

  async function copy(text, control, fallback) {
    let done = true;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      done = copySelected(text);
    }
    const outcome = done ? "copied" : "not-copied";
    control.classList.add(outcome);
    setTimeout(() => control.classList.remove(outcome), done ? 1500 : 4000);
    if (!done) {
      fallback?.();
    }
  }

  for (const title of document.querySelectorAll("main .CTitle")) {
    const href = `#${encodeURIComponent(title.id || title.firstElementChild.name)}`;
    const link = element("a", { class: "permalink", href, "aria-label": "Copy link", "data-generated": "" });
    link.addEventListener("click", () => copy(link.href, link));
    title.append(link);
  }

  for (const code of document.querySelectorAll("main pre")) {
    const button = element("button", { class: "copy", type: "button", "aria-label": "Copy code" });
    button.addEventListener("click", () =>
      copy(code.textContent, button, () => getSelection().selectAllChildren(code)),
    );
    const block = element("div", { class: "code-block" });
    code.replaceWith(block);
    block.append(code, button);
  }

  for (const code of document.querySelectorAll("main .usage code")) {
    const button = element("button", { class: "copy", type: "button", "aria-label": "Copy import" });
    button.addEventListener("click", () =>
      copy(code.textContent, button, () => getSelection().selectAllChildren(code)),
    );
    code.after(button);
  }

  // What may scroll sideways must be in reach of the keyboard.
  for (const wide of document.querySelectorAll("main pre, div.CTable, .CEquation, .diagram")) {
    wide.tabIndex = 0;
  }
  for (const equation of [...document.querySelectorAll(".long-equation")].filter((span) => span.scrollWidth > span.clientWidth)) {
    equation.tabIndex = 0;
  }

  // Words are broken only in a table that cannot fit otherwise. All tables are measured in one
  // layout pass.
  const PAPER_WIDTH = 640;
  const tables = [...document.querySelectorAll("div.CTable > table")];
  tables.forEach((table) => table.style.setProperty("width", "min-content"));
  const widths = new Map(tables.map((table) => [table.parentElement, table.offsetWidth]));
  tables.forEach((table) => table.style.removeProperty("width"));
  const fitter = new ResizeObserver((changes) =>
    requestAnimationFrame(() => {
      for (const { target, contentRect } of changes) {
        target.classList.toggle("wide", widths.get(target) > contentRect.width);
      }
    }),
  );
  for (const [frame, width] of widths) {
    frame.classList.toggle("wide-on-paper", width > PAPER_WIDTH);
    fitter.observe(frame);
  }

  for (const link of document.querySelectorAll("a.LEMail[data-address]")) {
    link.href = `mailto:${[...link.dataset.address].reverse().join("").replace(" ", "@")}`;
  }

  // A topic whose anchor equals an id of the page frame has an <a name> instead, so scroll to that.
  const findNamed = () =>
    [...document.querySelectorAll("main a[name]")]
      .find((anchor) => `#${anchor.name}` === location.hash)
      ?.parentElement.scrollIntoView();
  addEventListener("hashchange", findNamed);
  addEventListener("load", findNamed);
})();
