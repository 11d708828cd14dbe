// The menu. Its view, open groups and scroll position are kept from page to page.
(() => {
  "use strict";

  const { element, session } = plaindoc;
  const menu = document.querySelector("nav#Menu");
  if (!menu) {
    return;
  }
  const page = document.documentElement;
  const here = page.dataset.address;
  const scroller = menu.parentElement;
  const stateKey = `menu:${plaindoc.root}`;
  const state = session.get(stateKey) ?? { view: "files", open: [], scroll: 0 };
  const open = new Set(state.open);
  const save = () => session.set(stateKey, { ...state, open: [...open] });

  const LONGEST_PAUSE = 16000;

  // Tries until it has the file. Meanwhile the menu shows its link for readers without scripts.
  async function load(name) {
    for (let pause = 500; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      try {
        const lines = await plaindoc.load(name);
        menu.classList.remove("unloaded");
        return lines;
      } catch {
        menu.classList.add("unloaded");
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    }
  }

  const linesOf = (children) => (children.shard ? load(children.shard) : children);

  // Resolves to the keys of the groups that lead to this page, or null if it is not among the
  // lines. Given an anchor, only a line with that anchor matches.
  async function wayHere(lines, parentKey, wanted) {
    for (const [kind, title, target, anchor, children] of lines) {
      if (target === here && kind !== "Link" && (!wanted || anchor === wanted)) {
        return [];
      }
      if (children && (!children.shard || (children.first <= here && here <= children.last))) {
        const key = `${parentKey}/${title}`;
        const way = await wayHere(await linesOf(children), key, wanted);
        if (way) {
          return [key, ...way];
        }
      }
    }
    return null;
  }

  // Returns the URL's anchor, followed by the anchors of its enclosing scopes.
  function anchorsHere() {
    let anchor = location.hash.slice(1);
    try {
      anchor = decodeURIComponent(anchor);
    } catch {
      // A stray percent sign stands for itself.
    }
    const parts = anchor.split(".");
    return parts.map((_, i) => parts.slice(0, parts.length - i).join(".")).filter(Boolean);
  }

  async function openWayHere(lines, view) {
    for (const anchor of [...anchorsHere(), ""]) {
      const way = await wayHere(lines, view, anchor);
      if (way) {
        const opens = way.some((key) => !open.has(key));
        way.forEach((key) => open.add(key));
        return opens;
      }
    }
    return false;
  }

  async function list(lines, key, attributes) {
    return element("ul", attributes, ...(await Promise.all(lines.map((line) => item(line, key)))));
  }

  // A name that is too long for the menu wraps between its words.
  const humps = (part) => (part.length < 22 ? [part] : part.split(/(?<=[a-z])(?=[A-Z<])/));
  const breakable = (title) =>
    title.length < 20 ? [title] : title.split(/(?<=[./\\_:])(?=\w)/).flatMap(humps).flatMap((word) => [word, element("wbr", {})]);

  async function item([kind, title, target, anchor, children], parentKey) {
    const line = element("div", { class: "line" });
    const entry = element("li", { class: `MEntry M${kind}` }, line);
    if (target) {
      const href = kind === "Link" ? outside(target) : plaindoc.href(target, anchor);
      line.append(element("a", { href, title }, ...breakable(title)));
      line.firstChild.toggleAttribute("data-here", target === here);
    } else if (!children) {
      line.append(element("span", {}, title));
    }
    if (children) {
      const button = target
        ? element("button", { type: "button", "aria-label": `Inside ${title}` })
        : element("button", { type: "button", class: "group", title }, ...breakable(title));
      line.append(button);
      await makeFoldable(entry, button, children, `${parentKey}/${title}`);
    }
    return entry;
  }

  function outside(url) {
    return /^[a-z]+:|^\//i.test(url) ? url : plaindoc.root + url;
  }

  async function makeFoldable(entry, button, children, key) {
    let content;
    const fill = async () => {
      const filled = await list(await linesOf(children), key, { class: "MGroupContent" });
      entry.append(filled);
      return filled;
    };
    const show = async () => {
      button.setAttribute("aria-expanded", open.has(key));
      if (open.has(key) || content) {
        content ??= fill();
        (await content).hidden = !open.has(key);
      }
    };
    button.addEventListener("click", () => {
      if (!open.delete(key)) {
        open.add(key);
      }
      save();
      show();
    });
    await show();
  }

  function markCurrent(tree) {
    const links = [...tree.querySelectorAll("[data-here]")];
    const named = anchorsHere().map((anchor) => links.find((link) => link.hash === `#${encodeURIComponent(anchor)}`));
    const current = named.find(Boolean) ?? links[0];
    for (const link of links) {
      link.removeAttribute("aria-current");
      link.parentElement.removeAttribute("id");
    }
    if (current) {
      current.setAttribute("aria-current", "page");
      current.parentElement.id = "MSelected";
      const box = current.getBoundingClientRect();
      const frame = scroller.getBoundingClientRect();
      if (box.top < frame.top + 56 || box.bottom > frame.bottom) {
        scroller.scrollTop += box.top - frame.top - frame.height / 3;
      }
    }
  }

  async function showView(view, scroll) {
    state.view = view;
    const lines = await load(`menu/${view}`);
    await openWayHere(lines, view);
    const [kind, title] = lines[0] ?? [];
    if (open.size === 0 && kind === "Group" && lines.length <= 3) {
      open.add(`${view}/${title}`);
    }
    const tree = lines.length
      ? await list(lines, view, {})
      : element("div", { class: "line" }, element("span", {}, `There are no ${view}.`));
    if (state.view === view) {
      for (const button of views.children) {
        button.setAttribute("aria-pressed", button.value === view);
      }
      views.nextSibling.replaceWith(tree);
      scroller.scrollTop = scroll;
      markCurrent(tree);
      save();
    }
  }

  const offered = (menu.dataset.views ?? "files classes").split(" ").filter((view) => view !== "modules" || plaindoc.hasModules);
  const views = element(
    "div",
    { class: "views", role: "group", "aria-label": "View" },
    ...offered.map((value) => element("button", { type: "button", value }, value[0].toUpperCase() + value.slice(1))),
  );
  views.addEventListener("click", ({ target }) => target.value && showView(target.value, 0));
  menu.prepend(views, element("div", {}));
  // Listings and their folders are in the source view alone, and no other page is.
  const inSource = /^(folders\/)?source/.test(here);
  const fitting = inSource ? "source" : state.view !== "source" && offered.includes(state.view) ? state.view : offered[0];
  showView(fitting, fitting === state.view ? state.scroll : 0);
  addEventListener("hashchange", async () => {
    const { view } = state;
    if (await openWayHere(await load(`menu/${view}`), view)) {
      showView(state.view, scroller.scrollTop);
    } else {
      markCurrent(views.nextSibling);
    }
  });
  addEventListener("pagehide", () => {
    state.scroll = scroller.scrollTop;
    save();
  });

  // On a phone the menu is a drawer.
  const drawerSwitch = document.querySelector(".menu-switch");
  const setDrawer = (shown) => {
    page.classList.toggle("menu-open", shown);
    drawerSwitch?.setAttribute("aria-expanded", shown);
  };
  document.addEventListener("click", ({ target }) => {
    if (drawerSwitch?.contains(target)) {
      setDrawer(!page.classList.contains("menu-open"));
    } else if (!scroller.contains(target) || target.closest("a")) {
      setDrawer(false);
    }
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && page.classList.contains("menu-open")) {
      setDrawer(false);
      drawerSwitch.focus();
    }
  });
})();
