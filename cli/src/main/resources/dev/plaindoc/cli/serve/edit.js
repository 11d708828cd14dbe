// Gives each topic, and the home page's text, a button that opens it in a form.
(() => {
  "use strict";
  const { ask, element, button, openForm } = window.plaindocEditing;
  const page = document.documentElement.dataset.address;
  const RETRY_DELAY = 1000;

  let shownBuild;
  // Forms that are asked for and not yet shown. A reload would swallow the click.
  let opening = 0;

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
    if (opening > 0) {
      event.preventDefault();
    } else if (document.querySelector(".edit-form")) {
      event.preventDefault();
      refreshTopics(event.detail).catch(() => {
        shownBuild = undefined;
      });
    }
  });
  addEventListener("beforeunload", (event) => document.querySelector(".edit-form.changed") && event.preventDefault());

  function addButton(title, anchor, name, place) {
    const opener = button("", "edit-open", async () => {
      opening++;
      try {
        await openForm({ page, anchor }, name, opener, place);
      } finally {
        opening--;
      }
    });
    opener.setAttribute("aria-label", `Edit ${name}`);
    opener.dataset.generated = "";
    if (!title.querySelector(".edit-open")) {
      title.append(opener);
    }
  }

  function addButtons({ anchors, overview }) {
    for (const anchor of anchors) {
      const title = document.getElementById(anchor);
      if (title?.matches(".CTitle")) {
        addButton(title, anchor, title.firstChild.textContent, (form) => title.after(form));
      }
    }
    const text = document.querySelector(".overview");
    const heading = document.querySelector("main h1");
    if (overview && text && heading) {
      addButton(heading, "", "the home page", (form) => text.before(form));
    }
  }

  const problem = element("p", { class: "edit-problem" });

  // Retries after an error: fixing a config file may change no page, so no reload would clear the
  // message.
  async function load() {
    try {
      addButtons(await ask("topics", { page }));
      problem.remove();
    } catch (error) {
      problem.textContent = error.message;
      document.querySelector("main")?.prepend(problem);
      if (error.status !== 403) {
        setTimeout(load, RETRY_DELAY);
      }
    }
  }

  const link = element("a", { class: "edit-pending", href: "/.plaindoc/proposals.html" }, "Proposals");
  document.querySelector(".theme-switch")?.before(link);
  // On the home page, opening a restarted server's address changes only the fragment.
  addEventListener("plaindoc:token", load);
  load();
})();
