package dev.plaindoc.languages.prose.html;

import dev.plaindoc.languages.prose.TextScans;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** Decodes character references such as <code>&amp;lt;</code>. */
public final class Entities {
  private static final int LONGEST = 33;

  private Entities() {}

  /** Holds the full table of HTML's names, which loads only when a rare one is met. */
  private static final class FullTable {
    private static final Parser PARSER = Parser.builder().build();

    static String decode(String reference) {
      Node text = PARSER.parse(reference).getFirstChild().getFirstChild();
      return text instanceof org.commonmark.node.Text decoded ? decoded.getLiteral() : reference;
    }
  }

  /** Returns the offset after what looks like a reference at an ampersand, or -1. */
  static int end(String text, int start) {
    int at = start + (TextScans.charAt(text, start + 1) == '#' ? 2 : 1);
    while (at < start + LONGEST && Character.isLetterOrDigit(TextScans.charAt(text, at))) {
      at++;
    }
    return at > start + 2 && TextScans.charAt(text, at) == ';' ? at + 1 : -1;
  }

  /** Returns the characters of a reference, or the reference itself if it is unknown. */
  static String value(String reference) {
    return switch (reference) {
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&amp;" -> "&";
      case "&quot;" -> "\"";
      case "&apos;" -> "'";
      case "&nbsp;" -> "\u00A0";

      case "&mdash;" -> "—";
      case "&ndash;" -> "–";
      case "&trade;" -> "™";
      default -> reference.charAt(1) == '#' ? numbered(reference) : FullTable.decode(reference);
    };
  }

  private static String numbered(String reference) {
    boolean hexadecimal = (reference.charAt(2) | 0x20) == 'x';
    try {
      int code =
          Integer.parseInt(
              reference, hexadecimal ? 3 : 2, reference.length() - 1, hexadecimal ? 16 : 10);
      boolean valid =
          code > 0
              && Character.isValidCodePoint(code)
              && Character.getType(code) != Character.SURROGATE;
      return valid ? Character.toString(code) : reference;
    } catch (NumberFormatException notANumber) {
      return reference;
    }
  }

  /** Returns a text with its references decoded. */
  public static String decode(String text) {
    StringBuilder decoded = new StringBuilder();
    int done = 0;
    for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
      int end = end(text, at);
      if (end > 0) {
        decoded.append(text, done, at).append(value(text.substring(at, end)));
        done = end;
      }
    }
    return done == 0 ? text : decoded.append(text, done, text.length()).toString();
  }
}
