// What the editor and the page of proposals share: the run's token, requests, and elements.
(() => {
  "use strict";
  const KEY = "plaindoc.token";

  // Unlike a cookie, storage is not shared with other servers on this machine.
  function keepToken() {
    if (location.hash.startsWith("#token=")) {
      localStorage.setItem(KEY, location.hash.slice("#token=".length));
      history.replaceState(null, "", location.pathname);
      dispatchEvent(new Event("plaindoc:token"));
    }
  }
  keepToken();
  addEventListener("hashchange", keepToken);

  async function ask(action, fields = {}) {
    const response = await fetch(`/.plaindoc/${action}`, {
      method: "POST",
      headers: { "X-Plaindoc-Token": localStorage.getItem(KEY) ?? "" },
      body: new URLSearchParams(fields),
    }).catch(() => {
      throw new Error("The server does not answer. Is plaindoc serve still running?");
    });
    if (!response.ok) {
      throw Object.assign(new Error(await response.text()), { status: response.status });
    }
    return response.json();
  }

  function element(name, attributes = {}, ...children) {
    const made = document.createElement(name);
    Object.entries(attributes).forEach(([attribute, value]) => made.setAttribute(attribute, value));
    made.append(...children);
    return made;
  }

  function button(label, className, onClick) {
    const made = element("button", { type: "button", class: className }, label);
    made.addEventListener("click", onClick);
    return made;
  }

  window.plaindocEditing = { ask, element, button };
})();
