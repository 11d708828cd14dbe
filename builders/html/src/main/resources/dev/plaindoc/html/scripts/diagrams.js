// Draws the Mermaid diagrams of a page. Each becomes an image, in which nothing can run.
// One that cannot be drawn, or that the site's policy forbids, stays as its source.
/* global mermaid */
(async () => {
  "use strict";

  mermaid.initialize({ startOnLoad: false, securityLevel: "strict", htmlLabels: false, suppressErrorRendering: true });

  async function draw(source, id) {
    const { svg } = await mermaid.render(id, source);
    const drawing = new DOMParser().parseFromString(svg, "text/html").querySelector("svg");
    const xml = new Blob([new XMLSerializer().serializeToString(drawing)], { type: "image/svg+xml" });
    const image = new Image(Math.ceil(drawing.viewBox.baseVal.width));
    image.alt = source;
    image.src = URL.createObjectURL(xml);
    await image.decode();
    return image;
  }

  for (const [index, block] of document.querySelectorAll("pre.CDiagram").entries()) {
    try {
      const figure = document.createElement("figure");
      figure.className = "CImage";
      figure.append(await draw(block.textContent, `diagram-${index}`));
      block.replaceWith(figure);
    } catch (fault) {
      block.title = fault.message;
    }
  }
})();
