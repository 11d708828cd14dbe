// Reloads the page after a rebuild. It asks by loading a script, which needs no more of a
// Content-Security-Policy than the page's own scripts do.
(() => {
  "use strict";
  const question = document.currentScript.src.replace("reload.js", "changed.js");

  function ask() {
    const answer = document.createElement("script");
    answer.src = question;
    answer.onload = answer.onerror = () => {
      answer.remove();
      setTimeout(ask, document.hidden ? 2000 : 400);
    };
    document.head.append(answer);
  }

  addEventListener("load", ask);
})();
