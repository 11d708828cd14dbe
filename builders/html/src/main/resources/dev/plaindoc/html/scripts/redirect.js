// Goes on to the page that has replaced this one, and keeps the place on it.
location.replace(document.querySelector("link[rel=canonical]").href + location.hash);
