// Lists the pending proposals, each with its diff and buttons to accept and reject it.
(() => {
  "use strict";
  const { ask, element, button } = window.plaindocEditing;
  const list = document.getElementById("Proposals");

  function diffLine(line) {
    return element({ "+": "ins", "-": "del" }[line[0]] ?? "span", {}, `${line}\n`);
  }

  function card({ id, path, title, attribution, diff }) {
    const problem = element("div", { class: "edit-problem", role: "alert" });
    const hunks = diff.slice(diff.indexOf("\n@@") + 1).trimEnd();
    const decide = (action) => () => ask(action, { id }).then(load, (error) => problem.replaceChildren(error.message));
    return element(
      "section",
      { class: "edit-proposal" },
      element("h2", {}, title),
      element("span", { class: "edit-label" }, attribution ? `${path} \u00b7 ${attribution}` : path),
      element("pre", { tabindex: 0 }, ...hunks.split(/\r?\n/).map(diffLine)),
      problem,
      element(
        "div",
        { class: "edit-actions" },
        button("Accept", "edit-action primary", decide("accept")),
        button("Reject", "edit-action", decide("reject")),
      ),
    );
  }

  async function load() {
    try {
      const { proposals } = await ask("pending");
      const none = element("p", {}, "Nothing is pending. Edited pages become proposals with plaindoc import.");
      list.replaceChildren(...(proposals.length > 0 ? proposals.map(card) : [none]));
    } catch (error) {
      list.replaceChildren(element("p", { class: "edit-problem" }, error.message));
    }
  }

  addEventListener("plaindoc:token", load);
  load();
})();
