// One process, so that the tests share one browser.
import "./accessibility.js";
import "./navigation.js";
import "./reading.js";
import "./redirects.js";
import "./search.js";
import "./versions.js";
