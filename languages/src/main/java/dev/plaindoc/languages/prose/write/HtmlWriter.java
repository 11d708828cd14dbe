package dev.plaindoc.languages.prose.write;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.net.URL;
import java.util.List;
import java.util.stream.Collectors;

/** Writes prose as HTML. A dialect says how it links, and overrides the elements that it has. */
public abstract class HtmlWriter {
  private final LinkTargets targets;

  protected HtmlWriter(LinkTargets targets) {
    this.targets = targets;
  }

  /** Returns a text without the characters that start markup. */
  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Returns a symbol with its last character as an entity, which shows the very same text. */
  public static String escapeSymbol(String symbol) {
    int last = symbol.length() - 1;
    return symbol.substring(0, last) + "&#" + (int) symbol.charAt(last) + ";";
  }

  /** Returns a text as the value of an attribute, without the quotes. */
  protected static String attribute(String text) {
    return escape(text).replace("\"", "&quot;");
  }

  /** Returns an element. Attributes may follow the name in the tag. */
  protected static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag.split(" ", -1)[0] + ">";
  }

  /** Returns the text of some blocks. */
  public final String blocks(List<Markup> blocks) {
    StringBuilder text = new StringBuilder();
    for (Markup block : blocks) {
      text.append(text.isEmpty() ? block(block) : laterBlock(block));
    }
    return text.toString();
  }

  /** Returns a block that follows another, with the separator between them. */
  protected String laterBlock(Markup block) {
    return (block.kind() == Kind.PARAGRAPH ? "\n\n<p>" : "\n\n") + block(block);
  }

  protected String block(Markup block) {
    List<Markup> children = block.children();
    return switch (block.kind()) {
      case PARAGRAPH -> inline(children);
      case HEADING -> element("h3", inline(children));
      case BULLET_LIST -> lines("ul", children);
      case NUMBERED_LIST -> lines("ol", children);
      case DEFINITION_LIST -> lines("dl", children);
      case ITEM -> "<li>" + blocks(children);
      case DEFINITION ->
          definition(
              children.isEmpty() ? "" : inline(children.get(0).children()),
              blocks(children.subList(Math.min(1, children.size()), children.size())));
      case TABLE -> lines("table", children);
      case ROW -> element("tr", children.stream().map(this::block).collect(Collectors.joining()));
      case HEADER_CELL, CELL -> element(block.kind() == Kind.CELL ? "td" : "th", blocks(children));
      case QUOTE -> element("blockquote", blocks(children));
      case CODE_BLOCK -> element("pre", "\n" + text(block.text()) + "\n");
      case MATH_BLOCK -> text(block.text());
      case RULE -> "<hr/>";
      case IMAGE -> image(block);
      default -> !block.kind().isInline() ? blocks(children) : inline(List.of(block));
    };
  }

  private String image(Markup node) {
    return "<img src=\""
        + attribute(targets.image(node.target()))
        + "\" alt=\""
        + attribute(node.text())
        + "\"/>";
  }

  /** Returns a term with its definition, both already written. */
  protected String definition(String term, String text) {
    return "<dt>" + term + "\n<dd>" + text;
  }

  /** Returns an element with each of some blocks on a line. */
  protected final String lines(String tag, List<Markup> items) {
    return element(
        tag, items.stream().map(this::block).collect(Collectors.joining("\n", "\n", "\n")));
  }

  /** Returns the text of some inline nodes. */
  public final String inline(List<Markup> nodes) {
    return nodes.stream().map(this::span).collect(Collectors.joining());
  }

  private String span(Markup node) {
    List<Markup> children = node.children();
    String inner = inline(children);
    String plain = Markup.plainText(children);
    return switch (node.kind()) {
      case TEXT, MATH -> text(node.text().replace('\n', ' '));
      case BOLD -> element("b", inner);
      case ITALIC -> element("i", inner);
      case UNDERLINE -> element("u", inner);
      case STRIKETHROUGH -> element("s", inner);
      case INLINE_IMAGE -> image(node);
      case SUBSCRIPT -> element("sub", inner);
      case SUPERSCRIPT -> element("sup", inner);
      case CODE ->
          children.size() == 1 && children.get(0).kind() == Kind.LINK ? inner : code(inner, plain);
      case LINE_BREAK -> "<br/>";
      case LINK -> link(plain, targets.link(plain));
      case URL -> element("a href=\"" + attribute(node.target()) + "\"", inner);
      case EMAIL -> element("a href=\"mailto:" + attribute(node.target()) + "\"", inner);
      default -> inner;
    };
  }

  /** Returns code in a sentence, given as it is written and as plain text. */
  protected abstract String code(String written, String plain);

  /** Returns a link to a topic. */
  protected abstract String link(String label, String target);

  /** Returns plain text. */
  protected String text(String text) {
    return escape(text);
  }
}
