// Gives each topic a button that opens its comment in a form with a preview.
(() => {
  "use strict";
  const { ask, element, button, render } = window.plaindocEditing;
  const page = document.documentElement.dataset.address;
  const PREVIEW_DELAY = 150;

  const RETRY_DELAY = 1000;
  const READING_TIME = 1000;

  let shownBuild;

  // A reload would close the open forms, so until they are closed the other topics get their new text in place.
  async function refreshTopics(build) {
    if (build === shownBuild) {
      return;
    }
    shownBuild = build;
    const response = await fetch(location.pathname);
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const title of document.querySelectorAll(".CTitle[id]")) {
      const bodyOf = (heading) => heading?.parentElement.querySelector(":scope > .CBody");
      const body = bodyOf(fresh.getElementById(title.id));
      if (body && build === shownBuild && !title.parentElement.querySelector(":scope > .edit-form")) {
        bodyOf(title)?.replaceWith(body);
      }
    }
  }

  addEventListener("plaindoc:reload", (event) => {
    if (document.querySelector(".edit-form")) {
      event.preventDefault();
      refreshTopics(event.detail).catch(() => {
        shownBuild = undefined;
      });
    }
  });
  addEventListener("beforeunload", (event) => document.querySelector(".edit-form.changed") && event.preventDefault());

  function createForm(name) {
    const parts = {
      label: element("span", { class: "edit-label" }),
      text: element("textarea", { "aria-label": `Comment of ${name}`, rows: 6 }),
      preview: element("div", { class: "CBody edit-preview", role: "region", "aria-label": `Preview of ${name}` }),
      problem: element("div", { class: "edit-problem", role: "alert" }),
      save: element("button", { class: "edit-action primary" }, "Save"),
      cancel: element("button", { class: "edit-action", type: "button" }, "Cancel"),
    };
    parts.form = element(
      "form",
      { class: "edit-form", "data-generated": "" },
      parts.label,
      parts.text,
      parts.problem,
      element("div", { class: "edit-actions" }, parts.save, parts.cancel),
      element("span", { class: "edit-label" }, "Preview"),
      parts.preview,
    );
    return parts;
  }

  async function open(title, name, opener) {
    const { form, label, text, preview, problem, save, cancel } = createForm(name);
    const topic = { page, anchor: title.id };
    let revision;
    let timer;

    function close() {
      clearTimeout(timer);
      form.remove();
      opener.hidden = false;
      opener.focus();
    }

    async function showPreview() {
      const asked = text.value;
      const nodes = await ask("preview", { ...topic, text: asked }).then(
        (answer) => render(answer.blocks),
        (error) => [element("p", {}, error.message)],
      );
      if (asked === text.value) {
        preview.replaceChildren(...nodes);
      }
    }

    async function showConflict() {
      const theirs = await ask("read", topic);
      revision = theirs.revision;
      problem.replaceChildren(
        element("p", {}, "Nothing was saved: the comment has changed in the source, where it now reads:"),
        element("pre", {}, theirs.text),
      );
      save.textContent = "Replace it with my text";
    }

    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      save.disabled = true;
      await ask("save", { ...topic, revision, text: text.value })
        .then(close, (error) => (error.conflict ? showConflict() : Promise.reject(error)))
        .catch((error) => problem.replaceChildren(error.message));
      save.disabled = false;
    });
    text.addEventListener("input", () => {
      form.classList.add("changed");
      clearTimeout(timer);
      timer = setTimeout(showPreview, PREVIEW_DELAY);
    });
    text.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
        form.requestSubmit();
      }
    });
    cancel.addEventListener("click", close);

    opener.hidden = true;
    try {
      const comment = await ask("read", topic);
      revision = comment.revision;
      label.textContent = comment.dialect;
      text.value = comment.text;
      showPreview();
    } catch (error) {
      problem.replaceChildren(error.message);
      text.disabled = save.disabled = true;
    }
    title.after(form);
    text.focus();
  }

  function addButtons({ anchors }) {
    for (const anchor of anchors) {
      const title = document.getElementById(anchor);
      if (title?.matches(".CTitle")) {
        const name = title.firstChild.textContent;
        const opener = button("", "edit-open", () => open(title, name, opener));
        opener.setAttribute("aria-label", `Edit ${name}`);
        opener.dataset.generated = "";
        title.append(opener);
      }
    }
  }

  const link = element("a", { class: "edit-pending", href: "/.plaindoc/proposals.html" }, "Proposals");
  document.querySelector(".theme-switch")?.before(link);
  ask("topics", { page }).then(addButtons, (error) =>
    document.querySelector("main")?.prepend(element("p", { class: "edit-problem" }, error.message)),
  );
})();
