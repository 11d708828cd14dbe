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

  function createField(name, { text, typed, dialect, place }, position) {
    const area = element("textarea", {
      name: position === 0 ? "text" : `text${position + 1}`,
      "aria-label": position === 0 ? `Comment of ${name}` : `Comment at ${place}`,
      class: position === 0 ? "" : "further",
      rows: position === 0 ? 6 : 2,
    });
    area.value = typed ?? text;
    return [element("span", { class: "edit-label" }, `${dialect} \u00b7 ${place}`), area];
  }

  const DRAFT = "plaindoc.draft:";

  // The source may have changed since a draft was kept, so the server says which topic it is about now.
  async function findDraft(topic, name, revision) {
    for (const key of Object.keys(sessionStorage).filter((each) => each.startsWith(`${DRAFT}${name}:`))) {
      const draft = JSON.parse(sessionStorage.getItem(key));
      const now = await ask("read", { ...topic, revision: draft.revision }).catch(() => null);
      if (now?.revision === revision) {
        return { ...draft, key };
      }
    }
    return null;
  }

  // Gives their comments the texts that were typed, or returns null if one of those has no place.
  function carryOver(mine, theirs) {
    const subject = ({ place }, position) => (position > 0 && place.split(", after ")[1]) || position;
    const merged = theirs.map((comment) => ({ ...comment }));
    for (const [position, comment] of mine.entries()) {
      if (comment.typed !== comment.text) {
        const same = merged.find((other, i) => subject(other, i) === subject(comment, position));
        if (!same) {
          return null;
        }
        same.typed = comment.typed;
      }
    }
    return merged;
  }

  editing.openForm = async (topic, name, opener, place) => {
    const { form, fields, preview, problem, save, cancel } = createForm(name);
    const areas = () => [...fields.querySelectorAll("textarea")];
    const request = () => ({ ...topic, revision, ...Object.fromEntries(areas().map((area) => [area.name, area.value])) });
    const typed = () => areas().map((area, i) => ({ ...comments[i], typed: area.value }));
    let revision = "";
    // A draft keeps the revision that the edit began from, so that a conflict is shown again.
    let begun = "";
    let comments = [];
    let draftKey;
    let timer;

    function showFields() {
      fields.replaceChildren(...comments.flatMap((comment, position) => createField(name, comment, position)));
    }

    function close({ keepDraft }) {
      sessionStorage.removeItem(draftKey);
      if (keepDraft && form.classList.contains("changed")) {
        sessionStorage.setItem(`${DRAFT}${name}:${begun}`, JSON.stringify({ comments: typed(), revision: begun }));
      }
      clearTimeout(timer);
      form.remove();
      opener.hidden = false;
      opener.focus();
    }

    // The draft of a topic that is gone could never be opened again, so its form stays.
    async function putAside() {
      const refusal = await ask("read", { ...topic, revision }).catch((error) => error);
      if (refusal.status === 400 && form.classList.contains("changed")) {
        problem.replaceChildren(`${refusal.message} Copy your text, and then cancel.`);
      } else {
        close({ keepDraft: true });
      }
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
      const merged = carryOver(typed(), theirs.comments);
      problem.replaceChildren(
        element("p", {}, `Nothing was saved: the source has changed. At ${theirs.comments[0].place} it now reads:`),
        ...theirs.comments.map(({ text }) => element("pre", {}, text || "(no comment)")),
      );
      if (!merged) {
        problem.append(element("p", {}, "A comment that you changed is gone. Copy your text, cancel, and edit it again."));
        return;
      }
      comments = merged;
      revision = theirs.revision;
      showFields();
      areas()[0].focus();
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
        putAside();
      } else if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        // Only the button replaces someone else's text.
        if (revision === begun) {
          form.requestSubmit();
        }
      }
    });
    cancel.addEventListener("click", () => close({ keepDraft: false }));

    opener.hidden = true;
    try {
      const current = await ask("read", topic);
      const draft = await findDraft(topic, name, current.revision);
      ({ revision, comments } = draft ?? current);
      begun = revision;
      draftKey = draft?.key;
      form.classList.toggle("changed", draft !== null);
      showFields();
      showPreview();
    } catch (error) {
      problem.replaceChildren(error.message);
      save.disabled = true;
    }
    place(form);
    (areas()[0] ?? cancel).focus();
  };
})();
