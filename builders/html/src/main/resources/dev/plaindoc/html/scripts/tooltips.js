// Shows the prototype and summary of the topic that a link leads to, on hover and on focus.
(() => {
  "use strict";

  const { element, root } = plaindoc;
  const DELAY = 200;
  const tip = element("div", { class: "CToolTip", role: "tooltip", id: "?tooltip", hidden: "" });
  document.body.append(tip);
  let owner = null;
  let timer;

  function hide() {
    clearTimeout(timer);
    owner?.removeAttribute("aria-describedby");
    owner = null;
    tip.hidden = true;
  }

  async function show(link) {
    const path = link.href.slice(root.length).split(/[?#]/)[0];
    const address = decodeURIComponent(path).replace(/\.html$/, "");
    const { prototype, summary } = await plaindoc.details(address, decodeURIComponent(link.hash.slice(1)));
    if (owner !== link || !(prototype || summary)) {
      return;
    }
    tip.replaceChildren(
      prototype && element("div", { class: "CPrototype" }, prototype),
      summary && element("p", {}, summary),
    );
    tip.hidden = false;
    link.setAttribute("aria-describedby", tip.id);
    place();
  }

  function place() {
    const box = owner.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const below = box.bottom + tip.offsetHeight + 12 < clientHeight;
    tip.style.left = `${Math.max(8, Math.min(box.left, clientWidth - tip.offsetWidth - 8))}px`;
    tip.style.top = `${below ? box.bottom + 6 : box.top - tip.offsetHeight - 6}px`;
  }

  function point({ target, pointerType }) {
    const link = target.closest?.("main a[href*='#']:not(.permalink, .LURL, .source, .numbers a, nav a, svg a)");
    if (pointerType === "touch") {
      return;
    }
    if (tip.contains(target) || (link && link === owner && !tip.hidden)) {
      clearTimeout(timer);
    } else if (link?.href.startsWith(root)) {
      hide();
      owner = link;
      timer = setTimeout(() => show(link), DELAY);
    } else if (tip.hidden) {
      hide();
    } else {
      // Leaves time to move the pointer onto the tooltip.
      clearTimeout(timer);
      timer = setTimeout(hide, DELAY);
    }
  }

  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
  document.addEventListener("click", ({ target }) => tip.contains(target) || hide());
  document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  addEventListener("scroll", () => tip.hidden || place(), { passive: true });
})();
