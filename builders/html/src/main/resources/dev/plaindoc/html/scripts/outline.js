// The outline of the current page, which follows the reader down it.
(() => {
  "use strict";

  const { element } = plaindoc;
  const titles = [...document.querySelectorAll("main .CTitle")];
  if (titles.length < 3) {
    return;
  }

  const links = titles.map((title) => {
    const name = [...title.childNodes].map((node) => node.data ?? "").join("");
    const anchor = title.id || title.firstElementChild.name;
    return element("a", { href: `#${encodeURIComponent(anchor)}`, title: name }, name);
  });
  const list = element("ul", {});
  titles.forEach((title, i) => {
    const heads = i === 0 || titles[i + 1]?.tagName > title.tagName;
    const isType = i > 0 && title.querySelector(".kind");
    const level = isType ? "major type" : title.tagName === "H3" ? "minor" : heads ? "major" : "";
    list.append(element("li", { class: level }, links[i]));
  });
  const outline = element(
    "nav",
    { class: "outline", "aria-label": "On this page" },
    element("p", {}, "On this page"),
    list,
  );
  document.querySelector(".frame")?.append(outline);

  let current;
  function follow() {
    let low = 0;
    let high = titles.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (titles[middle].getBoundingClientRect().top < 140) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    if (links[low] !== current) {
      current?.removeAttribute("aria-current");
      current = links[low];
      current.setAttribute("aria-current", "location");
      const top = current.offsetTop - outline.scrollTop;
      if (top < 0 || top > outline.clientHeight - 40) {
        outline.scrollTop = current.offsetTop - outline.clientHeight / 3;
      }
    }
  }
  addEventListener("scroll", follow, { passive: true });
  requestAnimationFrame(follow);
})();
