// Loads the site's data files, and holds what the other scripts share.
(() => {
  "use strict";

  const root = new URL(document.documentElement.dataset.root || ".", location.href).href;
  const files = new Map();
  const received = new Map();

  plaindoc.root = root;

  // Each data file is one call of this.
  plaindoc.receive = (name, data) => received.set(name, data);

  plaindoc.load = (name) => {
    if (!files.has(name)) {
      const loading = new Promise((resolve, reject) => {
        const script = document.createElement("script");
        script.src = `${root}${name.split("/").map(encodeURIComponent).join("/")}.js`;
        // A truncated file also fires "load", but never calls receive().
        const settle = () => {
          if (received.has(name)) {
            resolve(received.get(name));
          } else {
            files.delete(name);
            script.remove();
            reject(new Error(`${name}.js could not be loaded`));
          }
        };
        script.addEventListener("load", settle);
        script.addEventListener("error", settle);
        document.head.append(script);
      });
      files.set(name, loading);
    }
    return files.get(name);
  };

  // Children that are strings become text, never markup.
  plaindoc.element = (tag, attributes, ...children) => {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      element.setAttribute(name, value);
    }
    element.append(...children);
    return element;
  };

  plaindoc.href = (address, anchor) => {
    const path = address.split("/").map(encodeURIComponent).join("/");
    return `${root}${path}.html${anchor ? `#${encodeURIComponent(anchor)}` : ""}`;
  };

  // Reads the numbers that the builder packs five bits to a character.
  plaindoc.numbers = (text, start = 0, end = text.length) => {
    const numbers = [];
    let number = 0;
    let shift = 0;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code >= 94) {
        number |= (code - 94) << shift;
        shift += 5;
      } else {
        numbers.push(number | ((code - (code > 64 ? 36 : 35)) << shift));
        number = 0;
        shift = 0;
      }
    }
    return numbers;
  };

  // Resolves to a topic's prototype and summary, which may be empty.
  plaindoc.details = async (address, anchor) => {
    const { details } = plaindoc.searchIndex;
    let hash = 0;
    for (let i = 0; i < address.length; i++) {
      hash = (Math.imul(hash, 31) + address.charCodeAt(i)) | 0;
    }
    const pages = await plaindoc.load(`search/details-${(hash ^ (hash >>> 15)) & (details - 1)}`);
    const page = pages.find((fields) => fields[0] === address) ?? [];
    for (let i = 1; i < page.length; i += 3) {
      if (page[i] === anchor) {
        return { prototype: page[i + 1], summary: page[i + 2] };
      }
    }
    return { prototype: "", summary: "" };
  };
})();
