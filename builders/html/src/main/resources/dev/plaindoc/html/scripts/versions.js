// Switches to the same declaration in another version, and says if this one is not the latest.
(async () => {
  "use strict";

  const { version, element } = plaindoc;
  // A site that was copied away from the other versions simply has no switcher.
  const list = version ? await plaindoc.load("../versions").catch(() => null) : null;
  if (list === null) {
    return;
  }
  const address = document.documentElement.dataset.address;

  // Resolves to a version's topics, each with its address, anchor and name.
  async function placesOf(name) {
    const pages = await plaindoc.load(`../${name}/places`).catch(() => []);
    return pages.flatMap(([page, ...fields]) =>
      Array.from({ length: fields.length / 2 }, (_, i) => ({ page, anchor: fields[2 * i], name: fields[2 * i + 1] })),
    );
  }

  function currentAnchor() {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return "";
    }
  }

  async function urlIn(other) {
    const [ours, theirs] = await Promise.all([placesOf(version), placesOf(other)]);
    const anchor = currentAnchor();
    const url = (page, place) => plaindoc.href(`../${other}/${page}`, place);
    const onPage = ours.filter((place) => place.page === address);
    const namesakes = (wanted) => {
      const names = onPage.filter((place) => place.anchor === wanted).map((place) => place.name);
      return theirs.filter((place) => names.includes(place.name));
    };
    const found = namesakes(anchor);
    const same = found.find((place) => place.anchor === anchor) ?? found[0];
    if (same) {
      return url(same.page, same.anchor);
    }
    // The page that it would be on says that the anchor is missing.
    const page = theirs.find((place) => place.page === address) ?? namesakes(onPage[0]?.anchor)[0];
    return page ? url(page.page, anchor) : url("index", anchor || onPage[0]?.name.split(" ").at(-1));
  }

  const go = async (other) => location.assign(await urlIn(other));

  // A version that is no longer listed keeps its folder, so that links to it still work.
  const names = list.all.includes(version) ? list.all : [version, ...list.all];
  const options = names.toReversed().map((name) =>
    element("option", { value: name }, name === list.latest ? `${name} (latest)` : name),
  );
  const select = element("select", { class: "versions", "aria-label": "Version" }, ...options);
  const reset = () => {
    select.value = version;
  };
  reset();
  addEventListener("pageshow", reset);
  select.addEventListener("change", () => go(select.value));
  document.querySelector(".brand")?.after(select);

  if (version !== list.latest) {
    const older = names.indexOf(version) < names.indexOf(list.latest);
    const link = element("a", { href: plaindoc.href(`../${list.latest}/index`) }, list.latest);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      go(list.latest);
    });
    const state = older ? "an old version" : "not a release";
    document
      .querySelector("main")
      ?.prepend(element("p", { class: "other-version" }, `This is ${version}, ${state}. The latest is `, link, "."));
  }
})();
