package dev.plaindoc.core.edit;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.net.URL;
import java.util.List;
import java.util.stream.Collectors;

/** Writes prose for the dialects that have tags in angle brackets: Javadoc and XML comments. */
final class HtmlProse implements BodyWriter.Prose {
  private final boolean xml;
  private final Targets targets;

  HtmlProse(boolean xml, Targets targets) {
    this.xml = xml;
    this.targets = targets;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public String blocks(List<Markup> blocks) {
    StringBuilder text = new StringBuilder();
    for (Markup block : blocks) {
      boolean later = !text.isEmpty();
      String written = block(block);
      if (later && block.kind() == Kind.PARAGRAPH) {
        written = xml ? tag("para", written) : "<p>" + written;
      }
      text.append(later ? xml ? "\n" : "\n\n" : "").append(written);
    }
    return text.toString();
  }

  private String block(Markup block) {
    List<Markup> children = block.children();
    return switch (block.kind()) {
      case PARAGRAPH -> inline(children);
      case HEADING -> xml ? tag("para", tag("b", inline(children))) : tag("h3", inline(children));
      case BULLET_LIST -> lines(xml ? "list type=\"bullet\"" : "ul", children);
      case NUMBERED_LIST -> lines(xml ? "list type=\"number\"" : "ol", children);
      case DEFINITION_LIST -> lines(xml ? "list type=\"table\"" : "dl", children);
      case ITEM ->
          xml ? tag("item", tag("description", blocks(children))) : "<li>" + blocks(children);
      case DEFINITION -> definition(children);
      case TABLE -> lines("table", children);
      case ROW -> tag("tr", children.stream().map(this::block).collect(Collectors.joining()));
      case HEADER_CELL, CELL -> tag(block.kind() == Kind.CELL ? "td" : "th", blocks(children));
      case QUOTE -> tag("blockquote", blocks(children));
      case CODE_BLOCK -> tag(xml ? "code" : "pre", "\n" + text(block.text()) + "\n");
      case MATH_BLOCK -> text(block.text());
      case IMAGE ->
          "<img src=\""
              + attribute(targets.image(block.target()))
              + "\" alt=\""
              + attribute(block.text())
              + "\"/>";
      default -> !block.kind().isInline() ? blocks(children) : inline(List.of(block));
    };
  }

  private String definition(List<Markup> parts) {
    String term = parts.isEmpty() ? "" : inline(parts.get(0).children());
    String text = blocks(parts.subList(Math.min(1, parts.size()), parts.size()));
    return xml
        ? tag("item", tag("term", term) + tag("description", text))
        : "<dt>" + term + "\n<dd>" + text;
  }

  private String lines(String tag, List<Markup> items) {
    return tag(tag, items.stream().map(this::block).collect(Collectors.joining("\n", "\n", "\n")));
  }

  private static String tag(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag.split(" ", -1)[0] + ">";
  }

  @Override
  public String inline(List<Markup> nodes) {
    return nodes.stream().map(this::inline).collect(Collectors.joining());
  }

  private String inline(Markup node) {
    String inner = inline(node.children());
    String plain = Markup.plainText(node.children());
    return switch (node.kind()) {
      case TEXT, MATH -> text(node.text().replace('\n', ' '));
      case BOLD -> tag("b", inner);
      case ITALIC -> tag("i", inner);
      case UNDERLINE -> tag("u", inner);
      case SUBSCRIPT -> tag("sub", inner);
      case SUPERSCRIPT -> tag("sup", inner);
      case CODE -> code(node, inner, plain);
      case LINE_BREAK -> "<br/>";
      case LINK -> link(plain);
      case URL, EMAIL ->
          tag(
              "a href=\""
                  + (node.kind() == Kind.EMAIL ? "mailto:" : "")
                  + attribute(node.target())
                  + "\"",
              inner);
      default -> inner;
    };
  }

  private String code(Markup node, String inner, String plain) {
    if (node.children().size() == 1 && node.children().get(0).kind() == Kind.LINK) {
      return inner;
    }
    boolean simple = plain.indexOf('{') < 0 && plain.indexOf('}') < 0 && !plain.contains("*/");
    return xml ? tag("c", inner) : simple ? "{@code " + plain + "}" : tag("code", inner);
  }

  private String link(String label) {
    String target = targets.link(label);
    if (xml) {
      return "<see cref=\"" + attribute(target) + "\"/>";
    }
    String member =
        target.replaceFirst("^((?:[\\w.]*\\.)?[A-Z]\\w*)\\.([a-z]\\w*(?:\\(.*\\))?)$", "$1#$2");
    member = member.matches("[a-z]\\w*(?:\\(.*\\))?") ? "#" + member : member;
    return "{@link " + member + (target.endsWith(label) ? "" : " " + text(label)) + "}";
  }

  private String text(String text) {
    return xml ? escape(text) : escape(text).replaceAll("(?<![\\w.])@", "&#64;");
  }

  private static String attribute(String text) {
    return escape(text).replace("\"", "&quot;");
  }
}
