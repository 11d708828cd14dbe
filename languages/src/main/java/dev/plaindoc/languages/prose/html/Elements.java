package dev.plaindoc.languages.prose.html;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import java.util.Set;

/**
 * What the allowed HTML elements mean. Only the attributes that the markup has room for survive.
 */
public final class Elements {
  private static final int WIDEST_SPAN = 1000;

  /** These only separate paragraphs. */
  private static final Set<String> BREAKS =
      Set.of("p div center section figure figcaption caption dd".split(" "));

  private Elements() {}

  /** Applies a tag, and returns whether it is an allowed one. Any other must stay text. */
  public static boolean apply(Tag tag, int line, BodyBuilder body) {
    String name = tag.name();
    if (!TextScans.isHtmlElement(name)) {
      return false;
    }
    if (!tag.closing() && !tag.attributes().isEmpty()) {
      String id = tag.attribute("id");
      body.anchor(id.isEmpty() && name.equals("a") ? tag.attribute("name") : id);
    }
    if (BREAKS.contains(name)) {
      body.endText();
      return true;
    }
    switch (name) {
      case "br" -> body.add(Markup.of(Kind.LINE_BREAK, List.of()));
      case "q" -> body.text(tag.closing() ? "”" : "“");
      case "hr" ->
          body.add(tag.closing() ? null : Markup.of(Kind.RULE, List.of()).withLines(line, line));
      case "img" ->
          References.image(
              tag.attribute("src"),
              tag.attribute("alt"),
              tag.attribute("width").replace("px", ""),
              body);
      default -> {
        if (tag.closing()) {
          body.close(name);
        } else if (!tag.empty() || name.equals("td") || name.equals("th")) {
          open(tag, body);
        }
      }
    }
    return true;
  }

  private static void open(Tag tag, BodyBuilder body) {
    String name = tag.name();
    switch (name) {
      case "code", "tt", "kbd", "samp" -> {
        String named = body.isVerbatim() ? tag.attribute("class") : "";
        body.suggestLanguage(
            named.startsWith("language-")
                ? named.substring("language-".length())
                : CodeBlocks.OWN_LANGUAGE);
        body.open(Kind.CODE, name);
      }
      case "i", "em", "var", "cite", "dfn" -> body.open(Kind.ITALIC, name);
      case "b", "strong", "mark" -> body.open(Kind.BOLD, name);
      case "u", "ins" -> body.open(Kind.UNDERLINE, name);
      case "sub" -> body.open(Kind.SUBSCRIPT, name);
      case "sup" -> body.open(Kind.SUPERSCRIPT, name);
      case "a" -> References.open(tag.attribute("href"), name, body);
      case "pre" -> body.open(Kind.CODE_BLOCK, name);
      case "blockquote" -> body.open(Kind.QUOTE, name);
      case "ul" -> body.open(Kind.BULLET_LIST, name);
      case "ol" -> {
        int start = number(tag, "start");
        body.open(Kind.NUMBERED_LIST, name, start == 1 ? "" : Integer.toString(start), "");
      }
      case "li" -> body.open(Kind.ITEM, name);
      case "dl" -> body.open(Kind.DEFINITION_LIST, name);
      case "dt" -> body.open(Kind.TERM, name);
      case "table" -> body.open(Kind.TABLE, name);
      case "tr" -> body.open(Kind.ROW, name);
      case "td", "th" -> cell(tag, body);
      case "s", "del", "strike" -> body.open(Kind.STRIKETHROUGH, name);
      case "details" -> body.open(Kind.DETAILS, name);
      case "summary" -> body.open(Kind.PARAGRAPH, name);
      case "h1", "h2", "h3", "h4", "h5", "h6" ->
          body.open(Kind.HEADING, name, name.substring(1), "");
      default -> {}
    }
  }

  private static void cell(Tag tag, BodyBuilder body) {
    OpenNode cell =
        body.open(
            tag.name().equals("th") ? Kind.HEADER_CELL : Kind.CELL, tag.name(), span(tag), "");
    if (cell != null && tag.attributes().contains("align")) {
      cell.align(tag.attribute("align"));
      cell.align(tag.attribute("style").replaceFirst(".*text-align: *(\\w+).*", "$1"));
    }
  }

  private static String span(Tag tag) {
    int columns = number(tag, "colspan");
    int rows = number(tag, "rowspan");
    return columns == 1 && rows == 1 ? "" : columns + "x" + rows;
  }

  private static int number(Tag tag, String attribute) {
    String value = tag.attribute(attribute);
    try {
      return value.isEmpty() ? 1 : Math.max(1, Math.min(WIDEST_SPAN, Integer.parseInt(value)));
    } catch (NumberFormatException notANumber) {
      return 1;
    }
  }
}
