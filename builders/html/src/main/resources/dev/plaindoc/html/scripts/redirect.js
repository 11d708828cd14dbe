// Goes on to what has replaced this page, or the anchor on it. The home page stays for any other.
(() => {
  const moved = new Map([...document.querySelectorAll(".moved a")].map((link) => [link.name, link.href]));
  let anchor = location.hash.slice(1);
  try {
    anchor = decodeURIComponent(anchor);
  } catch {
    // It is not encoded.
  }
  if (document.getElementById(anchor)) {
    return;
  }
  // An overload, or a part of a member, has the member's anchor and a suffix.
  while (!moved.has(anchor) && /[.-]/.test(anchor)) {
    anchor = anchor.replace(/[.-][^.-]*$/, "");
  }
  const page = document.querySelector(".moved[hidden]") ? "" : document.querySelector("link[rel=canonical]").href;
  const target = moved.get(anchor) ?? (page && (page.includes("#") ? page : page + location.hash));
  if (target) {
    location.replace(target);
  }
})();
