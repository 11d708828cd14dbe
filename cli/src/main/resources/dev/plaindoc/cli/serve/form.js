// The form in which the comments of one topic are edited, with a preview.
(() => {
  "use strict";
  const editing = window.plaindocEditing;
  const { ask, element, render } = editing;
  const PREVIEW_DELAY = 150;
  // A delay in milliseconds that keeps a double click or key press from overriding a conflict
  // unread.
  const READING_TIME = 1000;

  function createForm(name) {
    const parts = {
      fields: element("div", { class: "edit-fields" }),
      preview: element("div", { class: "CBody edit-preview", role: "region", "aria-label": `Preview of ${name}` }),
      problem: element("div", { class: "edit-problem", role: "alert" }),
      save: element("button", { class: "edit-action primary" }, "Save"),
      cancel: element("button", { class: "edit-action", type: "button" }, "Cancel"),
    };
    parts.form = element(
      "form",
      { class: "edit-form", "data-generated": "" },
      parts.fields,
      parts.problem,
      element("div", { class: "edit-actions" }, parts.save, parts.cancel),
      element("span", { class: "edit-label" }, "Preview"),
      parts.preview,
    );
    return parts;
  }

  function createField(name, { text, dialect, place }, position) {
    const area = element("textarea", {
      name: position === 0 ? "text" : `text${position + 1}`,
      "aria-label": position === 0 ? `Comment of ${name}` : `Comment at ${place}`,
      class: position === 0 ? "" : "further",
      rows: position === 0 ? 6 : 2,
    });
    area.value = text;
    return [element("span", { class: "edit-label" }, `${dialect} \u00b7 ${place}`), area];
  }

  // A revision starts with its topic's id.
  const draftKey = ({ page }, revision) => `plaindoc.draft:${page}:${revision.slice(0, revision.indexOf(".") + 1)}`;

  editing.openForm = async (topic, name, opener, place) => {
    const { form, fields, preview, problem, save, cancel } = createForm(name);
    const areas = () => [...fields.querySelectorAll("textarea")];
    const request = () => ({ ...topic, revision, ...Object.fromEntries(areas().map((area) => [area.name, area.value])) });
    let revision = "";
    let comments = [];
    let conflicting = false;
    let timer;

    function close({ keepDraft }) {
      if (keepDraft && form.classList.contains("changed")) {
        const typed = areas().map((area, i) => ({ ...comments[i], text: area.value }));
        const draft = { comments: typed, revision: conflicting ? `${revision}-unseen` : revision };
        sessionStorage.setItem(draftKey(topic, revision), JSON.stringify(draft));
      } else if (comments.length > 0) {
        sessionStorage.removeItem(draftKey(topic, revision));
      }
      clearTimeout(timer);
      form.remove();
      opener.hidden = false;
      opener.focus();
    }

    async function showPreview() {
      const asked = request();
      const nodes = await ask("preview", asked).then(
        (answer) => render(answer.blocks),
        (error) => [element("p", {}, error.message)],
      );
      if (JSON.stringify(asked) === JSON.stringify(request())) {
        preview.replaceChildren(...nodes);
      }
    }

    async function showConflict() {
      const theirs = await ask("read", { ...topic, revision });
      const sameComments = theirs.comments.length === comments.length;
      problem.replaceChildren(
        element("p", {}, "Nothing was saved: the comment has changed in the source, where it now reads:"),
        ...theirs.comments.map(({ text }) => element("pre", {}, text)),
      );
      if (!sameComments) {
        problem.append(element("p", {}, "It has gained or lost a comment. Copy your text, cancel, and edit it again."));
        return;
      }
      revision = theirs.revision;
      conflicting = true;
      save.textContent = "Replace it with my text";
      await new Promise((resolve) => setTimeout(resolve, READING_TIME));
    }

    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (save.disabled) {
        return;
      }
      save.disabled = true;
      await ask("save", request())
        .then(close, (error) => (error.status === 409 ? showConflict() : Promise.reject(error)))
        .catch((error) => problem.replaceChildren(error.message));
      save.disabled = false;
    });
    form.addEventListener("input", () => {
      form.classList.add("changed");
      clearTimeout(timer);
      timer = setTimeout(showPreview, PREVIEW_DELAY);
    });
    form.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.isComposing) {
        close({ keepDraft: true });
      } else if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        // Only the button replaces someone else's text.
        if (!conflicting) {
          form.requestSubmit();
        }
      }
    });
    cancel.addEventListener("click", () => close({ keepDraft: false }));

    opener.hidden = true;
    try {
      const current = await ask("read", topic);
      const draft = JSON.parse(sessionStorage.getItem(draftKey(topic, current.revision)));
      ({ revision, comments } = draft ?? current);
      form.classList.toggle("changed", draft !== null);
      fields.append(...comments.flatMap((comment, position) => createField(name, comment, position)));
      showPreview();
    } catch (error) {
      problem.replaceChildren(error.message);
      save.disabled = true;
    }
    place(form);
    (areas()[0] ?? cancel).focus();
  };
})();
