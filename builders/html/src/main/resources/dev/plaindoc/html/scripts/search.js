// The search box: results as the reader types, by keyboard or pointer.
(() => {
  "use strict";

  const { element } = plaindoc;
  const field = document.querySelector("input#MSearchField");
  if (!field) {
    return;
  }
  const box = field.parentElement;
  const status = element("span", { class: "SRStatus", role: "status" });
  const filter = element(
    "select",
    { id: "MSearchType", "aria-label": "Type of topic" },
    element("option", { id: "MSearchEverything", value: "" }, "Everything"),
  );
  const list = element("div", { id: "MSearchResults", role: "listbox", "aria-label": "Results" });
  const panel = element(
    "div",
    { id: "MSearchResultsWindow", hidden: "" },
    element("div", { class: "search-tools" }, status, filter),
    list,
  );
  box.append(panel);
  field.setAttribute("role", "combobox");
  field.setAttribute("aria-autocomplete", "list");
  field.setAttribute("aria-controls", list.id);

  const PAGE = 30;
  const UNNOTICED_DELAY = 120;
  let selected = 0;
  let found = { total: 0 };
  let lastText = "";
  // Settles when there is a result for the query, or when there will be none.
  let answered = Promise.resolve();
  let latest = 0;

  function setOpen(open) {
    panel.hidden = !open;
    field.setAttribute("aria-expanded", open);
    box.className = open ? "MSearchPanelActive" : "MSearchPanelInactive";
  }

  const options = () => list.querySelectorAll("a");

  function select(position) {
    if (position >= list.childElementCount) {
      showMore();
    }
    const all = options();
    selected = all.length ? (position + all.length) % all.length : 0;
    all.forEach((option, i) => option.setAttribute("aria-selected", i === selected));
    field.setAttribute("aria-activedescendant", all[selected]?.id ?? "");
  }

  function marked(name, query) {
    const pieces = [];
    let copied = 0;
    for (const part of query.toLowerCase().split(/[\s.:#]+/).filter(Boolean)) {
      const at = name.toLowerCase().indexOf(part, copied);
      if (at >= 0) {
        pieces.push(name.slice(copied, at), element("mark", {}, name.slice(at, at + part.length)));
        copied = at + part.length;
      }
    }
    return [...pieces, name.slice(copied)];
  }

  // Summaries are loaded only for the results in view. When the last result comes into view, more
  // are shown.
  const shownResults = new WeakMap();
  const watcher = new IntersectionObserver((changes) => {
    for (const { target } of changes.filter((change) => change.isIntersecting)) {
      watcher.unobserve(target);
      const { result, isLast } = shownResults.get(target);
      if (isLast && target.closest(".SRResult") === list.lastElementChild) {
        showMore();
      }
      about(result)
        .then((pieces) => target.replaceChildren(...pieces))
        .catch(() => null);
    }
  });

  async function about({ excerpt, address, anchor }) {
    return excerpt ? excerpt() : [(await plaindoc.details(address, anchor)).summary];
  }


  function row(result, position, query) {
    const text = element("span", { class: result.excerpt ? "about excerpt" : "about" });
    shownResults.set(text, { result, isLast: (position + 1) % PAGE === 0 });
    watcher.observe(text);
    const more = result.overloads > 1 && result.signature ? ` +${result.overloads - 1}` : "";
    const title = element(
      "span",
      { class: "title" },
      ...(result.alias ? [element("span", { class: "alias" }, ...marked(result.alias, query.name), " \u2192 ")] : []),
      element("span", { class: "name" }, ...marked(result.name, result.alias ? "" : query.name)),
      element("span", { class: "signature" }, plaindoc.signatureText(result.signature, result.name)),
    );
    const option = element(
      "a",
      { href: plaindoc.href(result.address, result.anchor), id: `?result${position}`, role: "option", tabindex: "-1" },
      title,
      element("span", { class: "place" }, element("bdi", {}, result.place)),
      element("span", { class: "type" }, result.type + more),
      text,
    );
    return element("div", { class: "SRResult", role: "presentation" }, option);
  }

  function showMore() {
    const from = list.childElementCount;
    if (from < found.total) {
      list.append(...found.results(from, from + PAGE).map((result, i) => row(result, from + i, found.query)));
    }
  }

  function clear() {
    found = { total: 0 };
    watcher.disconnect();
    list.replaceChildren();
  }

  function show(index, query, complete) {
    clear();
    found = { ...plaindoc.find(index, query, filter.value), query };
    const { total } = found;
    showMore();
    list.hidden = total === 0;
    list.setAttribute("aria-busy", !complete);
    const count = `${total.toLocaleString("en")} ${total === 1 ? "result" : "results"}`;
    status.textContent = total ? count : complete ? "No results" : "Searching\u2026";
    select(selected);
    setOpen(true);
  }

  function showLoading() {
    clear();
    list.hidden = true;
    list.setAttribute("aria-busy", true);
    status.textContent = "Loading\u2026";
    setOpen(true);
  }

  async function search(answer) {
    const text = field.value.trim();
    const run = ++latest;
    selected = 0;
    // The filter lasts while a query is refined, and no longer.
    if (!text || !(text.startsWith(lastText) || lastText.startsWith(text))) {
      filter.value = "";
    }
    lastText = text;
    if (!text) {
      setOpen(false);
      return;
    }
    const query = plaindoc.readQuery(text);
    const slow = setTimeout(() => run === latest && showLoading(), UNNOTICED_DELAY);
    try {
      const needed = Promise.all([plaindoc.names(), query.needsSignatures && plaindoc.signatures()]);
      const [index] = await needed.finally(() => clearTimeout(slow));
      if (run !== latest) {
        return;
      }
      if (filter.length === 1) {
        filter.append(...index.types.map((type) => element("option", { value: type }, type)));
      }
      const isComplete = () => index.hasSignatures && (index.hasWords || query.words.length === 0);
      show(index, query, isComplete());
      list.scrollTop = 0;
      if (found.total > 0) {
        answer();
      }
      if (!isComplete()) {
        const refresh = () => run === latest && show(index, query, isComplete());
        const late = [!index.hasSignatures && plaindoc.signatures(), !index.hasWords && query.words.length > 0 && plaindoc.words()];
        await Promise.all(late.filter(Boolean).map((loading) => loading.then(refresh)));
      }
    } catch (failure) {
      if (run === latest) {
        status.textContent = `Search is not available: ${failure.message}`;
        setOpen(true);
      }
    }
  }

  function close() {
    latest++;
    filter.value = "";
    setOpen(false);
  }

  async function onKey(event) {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      select(selected + (event.key === "ArrowDown" ? 1 : -1));
      options()[selected]?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter" && !event.isComposing) {
      await answered;
      if (!panel.hidden) {
        options()[selected]?.click();
      }
    }
  }

  const start = () => {
    answered = new Promise((answer) => search(answer).then(answer));
  };
  setOpen(false);
  field.addEventListener("input", start);
  filter.addEventListener("change", start);
  field.addEventListener("keydown", onKey);
  field.addEventListener("focus", () => {
    // A failure is reported when there is a query to answer.
    plaindoc.names().catch(() => null);
    start();
  });
  list.addEventListener("click", () => {
    close();
    document.activeElement.blur();
  });
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, ({ target }) => box.contains(target) || close());
  }
  document.addEventListener("keydown", (event) => {
    const typing = event.target.closest?.("input, select, textarea, [contenteditable]");
    if (event.key === "/" && !typing && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      field.focus();
      field.select();
    } else if (event.key === "Escape" && box.contains(event.target)) {
      // The browser would also empty the field.
      event.preventDefault();
      close();
      event.target.blur();
    }
  });
})();
