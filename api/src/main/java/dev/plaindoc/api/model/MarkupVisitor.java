package dev.plaindoc.api.model;

import java.util.List;

/**
 * Walks markup. By default a method visits the node's children, so a visitor overrides only what it
 * cares about, and still gets the words of kinds that are added later.
 *
 * <pre>{@code
 * new MarkupVisitor() {
 *   public void url(Markup node) { System.out.println(node.target()); }
 * }.visit(topic.body());
 * }</pre>
 */
public interface MarkupVisitor {
  /** Visits the nodes in order. */
  default void visit(List<Markup> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).accept(this);
    }
  }

  /** Receives plain text. */
  default void text(String text) {}

  /** Receives a line break; by default as a space. */
  default void lineBreak() {
    text(" ");
  }

  /** Receives a code block; by default as text. It is a {@link Markup.Verbatim}. */
  default void codeBlock(Markup node) {
    text(node.text());
  }

  /** Receives a picture; by default its caption, as text. It is a {@link Markup.Picture}. */
  default void image(Markup node) {
    text(node.text());
  }

  /**
   * Receives an equation, inline or as a block; by default its TeX, as text. It is a {@link
   * Markup.Verbatim}.
   */
  default void math(Markup node) {
    text(node.text());
  }

  /** Receives a paragraph. */
  default void paragraph(Markup node) {
    visit(node.children());
  }

  /** Receives a heading. It is a {@link Markup.Heading}. */
  default void heading(Markup node) {
    visit(node.children());
  }

  /** Receives a bullet list or a numbered list. It is a {@link Markup.ItemList}. */
  default void list(Markup node) {
    visit(node.children());
  }

  /** Receives a list item. */
  default void item(Markup node) {
    visit(node.children());
  }

  /** Receives a definition list. */
  default void definitionList(Markup node) {
    visit(node.children());
  }

  /** Receives a term with its description. It is a {@link Markup.Definition}. */
  default void definition(Markup node) {
    visit(node.children());
  }

  /** Receives the term of a definition. */
  default void term(Markup node) {
    visit(node.children());
  }

  /** Receives a table. */
  default void table(Markup node) {
    visit(node.children());
  }

  /** Receives a table row. */
  default void row(Markup node) {
    visit(node.children());
  }

  /** Receives a table cell or header cell. It is a {@link Markup.Cell}. */
  default void cell(Markup node) {
    visit(node.children());
  }

  /** Receives a quotation or a caution. */
  default void aside(Markup node) {
    visit(node.children());
  }

  /** Receives inline nodes in a style, which the kind names. */
  default void styled(Markup node) {
    visit(node.children());
  }

  /** Receives a link to a topic. It is a {@link Markup.Link}. */
  default void link(Markup node) {
    visit(node.children());
  }

  /** Receives a link to a URL. */
  default void url(Markup node) {
    visit(node.children());
  }

  /** Receives a link to an e-mail address. */
  default void email(Markup node) {
    visit(node.children());
  }

  /** Receives a mention of a picture. */
  default void imageLink(Markup node) {
    visit(node.children());
  }

  /** Receives a picture in a sentence or a link; by default as any other picture. */
  default void inlineImage(Markup node) {
    image(node);
  }

  /** Receives a link to the home page or to a listing. */
  default void pageLink(Markup node) {
    visit(node.children());
  }

  /** Receives a place that links can lead to. */
  default void anchor(Markup node) {}

  /** Receives a horizontal line. */
  default void rule() {}

  /**
   * Receives a collapsible block, whose first child is always shown. It is a {@link Markup.Titled}.
   */
  default void details(Markup node) {
    visit(node.children());
  }

  /** Receives a tab, whose first child is its title. It is a {@link Markup.Titled}. */
  default void tab(Markup node) {
    visit(node.children());
  }
}
