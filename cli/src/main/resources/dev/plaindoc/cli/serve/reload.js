// Reloads the page after a rebuild, and restores the scroll position and search. It polls by
// loading a script, which any Content-Security-Policy that allows the page's own scripts allows
// too.
(() => {
  "use strict";
  const question = document.currentScript.src.replace("reload.js", "changed.js");
  const KEY = `plaindoc.place:${location.pathname}`;
  const TYPING_PAUSE = 1500;
  const MOST_LANDMARKS = 8;
  const field = document.querySelector("input#MSearchField");
  let typedAt = -TYPING_PAUSE;

  function ask() {
    const answer = document.createElement("script");
    answer.src = question;
    answer.onload = answer.onerror = () => {
      answer.remove();
      setTimeout(ask, document.hidden ? 2000 : 400);
    };
    document.head.append(answer);
  }

  // An added overload takes over an anchor, so a topic is also known by its prototype.
  const landmarks = () =>
    [...document.querySelectorAll("main [id]")]
      .filter((element) => element.offsetParent)
      .map((element) => ({
        id: element.id,
        code: element.closest(".CTopic")?.querySelector(".Prototype")?.textContent ?? "",
        top: element.getBoundingClientRect().top,
      }));

  function remember() {
    const nearest = scrollY === 0 ? [] : landmarks().sort((one, other) => Math.abs(one.top) - Math.abs(other.top));
    const search = field && { query: field.value, focused: document.activeElement === field, caret: field.selectionStart };
    sessionStorage.setItem(KEY, JSON.stringify({ nearest: nearest.slice(0, MOST_LANDMARKS), scroll: scrollY, search }));
  }

  function restore({ nearest, scroll, search }) {
    const present = landmarks();
    const shifts = nearest.flatMap((old) => {
      const alike = present.filter(({ code }) => code === old.code);
      const same = alike.find(({ id }) => id === old.id) ?? (old.code && alike.length === 1 ? alike[0] : undefined);
      return same ? [same.top - old.top] : [];
    });
    scrollTo({ top: shifts.length > 0 ? scrollY + shifts[0] : scroll, behavior: "instant" });
    if (search) {
      field.value = search.query;
      if (search.focused) {
        field.focus({ preventScroll: true });
        field.setSelectionRange(search.caret, search.caret);
        field.dispatchEvent(new Event("input"));
      }
    }
  }

  let request;
  field?.addEventListener("input", (event) => {
    typedAt = event.isTrusted ? performance.now() : typedAt;
  });
  addEventListener("plaindoc:reload", (event) => {
    if (performance.now() - typedAt < TYPING_PAUSE) {
      event.preventDefault();
    }
    request = event;
  });
  // The page that stands in for a missing one leaves the remembered place alone.
  if (document.documentElement.dataset.address !== undefined) {
    addEventListener("beforeunload", () => {
      const rebuilt = request && !request.defaultPrevented;
      history.scrollRestoration = rebuilt ? "manual" : "auto";
      if (rebuilt) {
        remember();
      }
    });
    addEventListener("load", () => {
      const place = sessionStorage.getItem(KEY);
      if (place) {
        sessionStorage.removeItem(KEY);
        restore(JSON.parse(place));
      }
    });
  }
  addEventListener("load", ask);
})();
