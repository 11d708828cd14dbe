// What scripts add to topics: links and code to copy, and e-mail links.
(() => {
  "use strict";

  const { element } = plaindoc;

  // A page that is served without TLS has no clipboard; the text is then selected instead.
  async function copy(text, control, fallback) {
    try {
      await navigator.clipboard.writeText(text);
      control.classList.add("copied");
      setTimeout(() => control.classList.remove("copied"), 1500);
    } catch {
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

  // What may scroll sideways must be in reach of the keyboard.
  for (const wide of document.querySelectorAll("main pre, div.CTable, .CEquation")) {
    wide.tabIndex = 0;
  }

  for (const link of document.querySelectorAll("a.LEMail[data-address]")) {
    link.href = `mailto:${[...link.dataset.address].reverse().join("").replace(" ", "@")}`;
  }

  // A topic that is named like a part of the frame has a name in place of an id.
  const findNamed = () =>
    [...document.querySelectorAll("main a[name]")]
      .find((anchor) => `#${anchor.name}` === location.hash)
      ?.parentElement.scrollIntoView();
  addEventListener("hashchange", findNamed);
  addEventListener("load", findNamed);
})();
