// Runs before the page is drawn, so that it never flashes in the wrong theme.
(() => {
  "use strict";

  // A browser may refuse storage, or have none left; the site then forgets between pages.
  const store = (area) => ({
    get(key) {
      try {
        return JSON.parse(window[area].getItem(`plaindoc:${key}`));
      } catch {
        return null;
      }
    },
    set(key, value) {
      try {
        window[area].setItem(`plaindoc:${key}`, JSON.stringify(value));
        return true;
      } catch {
        return false;
      }
    },
  });

  const lasting = store("localStorage");
  window.plaindoc = { session: store("sessionStorage") };

  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  root.classList.add("scripted");
  const showSwitch = () => document.querySelector(".theme-switch")?.setAttribute("aria-pressed", isDark());
  function recall() {
    const theme = lasting.get("theme");
    if (theme !== null) {
      root.dataset.theme = theme;
    }
    showSwitch();
  }
  recall();
  // Another tab may switch, and Back shows a page again without running it anew.
  addEventListener("storage", recall);
  addEventListener("pageshow", recall);

  document.addEventListener("DOMContentLoaded", () => {
    const button = document.querySelector(".theme-switch");
    button?.addEventListener("click", () => {
      const dark = !isDark();
      // Choosing the system's theme clears the override, so the page follows the system again.
      const theme = dark === system.matches ? "" : dark ? "dark" : "light";
      root.dataset.theme = theme;
      lasting.set("theme", theme);
      showSwitch();
    });
    system.addEventListener("change", showSwitch);
    showSwitch();
  });
})();
