// Follows an anchor that is on a further part of the page, and says so if it is nowhere.
(() => {
  "use strict";

  const { address } = document.documentElement.dataset;
  const notice = plaindoc.element("p", { class: "lost-anchor", role: "status" });

  function wanted() {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return location.hash.slice(1);
    }
  }

  async function partOf(anchor) {
    const parts = document.querySelector("nav.parts[data-anchors]")
      ? await plaindoc.load(`${address}~anchors`).catch(() => [])
      : [];
    return parts.findIndex((anchors) => anchors.includes(anchor)) + 1;
  }

  async function follow() {
    notice.remove();
    const anchor = wanted();
    const target = document.getElementById(anchor) ?? document.getElementsByName(anchor)[0];
    if (target?.closest("nav.parts")) {
      location.replace(target.href);
    } else if (!target && !/^(top|token=.*|:~:.*|)$/i.test(anchor)) {
      const part = await partOf(anchor);
      if (part > 0) {
        location.replace(plaindoc.href(`${address}~${part}`, anchor));
      } else {
        notice.textContent = `This page has no \u201c${anchor}\u201d. It may have been renamed or moved; try the search.`;
        document.querySelector("main")?.prepend(notice);
      }
    }
  }

  addEventListener("hashchange", follow);
  follow();
})();
