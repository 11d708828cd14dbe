package dev.plaindoc.html.markup;

/** A growing piece of HTML. Whatever users wrote goes in through {@link #text}. */
public final class Html {
  private final StringBuilder out;

  /** Starts with room for so many characters. */
  public Html(int capacity) {
    out = new StringBuilder(capacity);
  }

  /** Returns text in a form that is safe in an element and in a quoted attribute. */
  public static String escape(String text) {
    return new Html(text.length() + 16).text(text).toString();
  }

  /** Adds markup as it is. */
  public Html raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Adds a number. */
  public Html number(int number) {
    out.append(number);
    return this;
  }

  /** Adds text, in an element or in a quoted attribute. */
  public Html text(String text) {
    return text(text, 0, text.length());
  }

  /** Adds a part of a text. */
  public Html text(String text, int start, int end) {
    int copied = start;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c <= '>' && (c == '<' || c == '>' || c == '&' || c == '"' || c == 0)) {
        out.append(text, copied, i).append(entity(c));
        copied = i + 1;
      }
    }
    if (copied == 0 && end == text.length()) {
      // A whole string is copied in bulk; a range goes character by character.
      out.append(text);
    } else {
      out.append(text, copied, end);
    }
    return this;
  }

  /** Adds a link with a label of plain text. The address must come from {@link Links}. */
  public Html link(String cssClass, String href, String label) {
    raw("<a href=\"").raw(href);
    if (!cssClass.isEmpty()) {
      raw("\" class=\"").raw(cssClass);
    }
    return raw("\">").text(label).raw("</a>");
  }

  /** Adds an element that holds plain text. */
  public Html element(String tag, String cssClass, String text) {
    raw("<").raw(tag).raw(" class=\"").raw(cssClass).raw("\">");
    return text(text).raw("</").raw(tag).raw(">");
  }

  private static String entity(char c) {
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> "&quot;";
      default -> "&#xFFFD;";
    };
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
