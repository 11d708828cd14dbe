// The pages at the addresses of another generator's site.
import { onPage } from "./browser.js";

const OLD = "library/classes/Pot.html";
const NEW = "library/tea/brew/Pot.html";

onPage("an old anchor, here that of one signature, leads to its member", `${OLD}#leaves.leaves-1`, {}, (page, root) =>
  page.waitForURL(`${root}${NEW}#leaves(java.lang.String)`),
);

onPage("an anchor that is not listed keeps its name", `${OLD}#other`, {}, (page, root) =>
  page.waitForURL(`${root}${NEW}#other`),
);
