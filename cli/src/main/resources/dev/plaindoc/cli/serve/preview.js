// Shows markup with the elements and classes of the site. Links look like links but lead nowhere.
(() => {
  "use strict";
  const editing = window.plaindocEditing;
  const { element } = editing;

  const ELEMENTS = {
    PARAGRAPH: ["p"],
    HEADING: ["h4", "CHeading"],
    BULLET_LIST: ["ul", "CBulletList"],
    NUMBERED_LIST: ["ol"],
    ITEM: ["li"],
    DEFINITION_LIST: ["dl", "CDescriptionList"],
    TERM: ["dt", "CDLEntry"],
    TABLE: ["table"],
    ROW: ["tr"],
    HEADER_CELL: ["th"],
    CELL: ["td"],
    QUOTE: ["blockquote"],
    CAUTION: ["div", "CCaution"],
    CODE_BLOCK: ["pre"],
    IMAGE: ["p", "edit-picture"],
    BOLD: ["b"],
    ITALIC: ["i"],
    UNDERLINE: ["u"],
    SUBSCRIPT: ["sub"],
    SUPERSCRIPT: ["sup"],
    CODE: ["code"],
    LABEL: ["span", "CLabel"],
    LINE_BREAK: ["br"],
    LINK: ["span", "edit-link"],
    URL: ["span", "edit-link"],
    EMAIL: ["span", "edit-link"],
    IMAGE_LINK: ["span", "edit-link"],
  };

  function render(node) {
    if (node.kind === "TEXT") {
      return [node.text];
    }
    const children = node.children.flatMap(render);
    if (node.kind === "DEFINITION") {
      return [children[0], element("dd", { class: "CDLDescription" }, ...children.slice(1))];
    }
    const [name, className = ""] = ELEMENTS[node.kind] ?? ["span"];
    const ownText = node.kind === "IMAGE" ? `Picture: ${node.text || node.target}` : node.text;
    return [element(name, { class: className }, ...(children.length > 0 ? children : [ownText]))];
  }

  editing.render = (blocks) => blocks.flatMap(render);
})();
