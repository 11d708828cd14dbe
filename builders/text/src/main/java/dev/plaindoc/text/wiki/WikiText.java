package dev.plaindoc.text.wiki;

import dev.plaindoc.text.pages.NameSpelling;
import java.util.Map;
import java.util.regex.Pattern;

/** What the two wikis spell alike. Both take any character as a numbered entity. */
final class WikiText {
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", "\u00a0");
  private static final int LONGEST_ENTITY = 9;

  private static final Pattern LOOSE_UNDERSCORE = Pattern.compile("^_|_$|_(?=_)|(?<=_)_");

  private WikiText() {}

  /** Returns an address or an anchor without the characters that no title may hold. */
  static String name(String name) {
    return NameSpelling.encode(name, '.', "/");
  }

  /** Returns an anchor that MediaWiki leaves alone. It trims underscores, and joins their runs. */
  static String mediaWikiAnchor(String anchor) {
    return LOOSE_UNDERSCORE.matcher(name(anchor)).replaceAll(".5F");
  }

  /** Returns the name of an image among a wiki's uploads, which have no folders. */
  static String upload(String address) {
    return NameSpelling.encode(address.replace("/", "--"), '.', "");
  }

  /** Returns the address that the name of an upload stands for. */
  static String uploaded(String name) {
    return name.substring(name.lastIndexOf('/') + 1).replace("--", "/");
  }

  /** Returns the target of a link to a page or to an encoded anchor, seen from another page. */
  static String target(String from, String address, String anchor) {
    return (address.equals(from) && !anchor.isEmpty() ? "" : name(address))
        + (anchor.isEmpty() ? "" : "#" + anchor);
  }

  /**
   * Adds text on one line.
   *
   * @param always the characters that are markup wherever they stand
   * @param doubled those that are markup in pairs, which a neighbouring node could complete
   */
  static void escape(StringBuilder out, String text, String always, String doubled) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean pairs =
          (i + 1 < text.length() && text.charAt(i + 1) == c)
              || (!out.isEmpty() && out.charAt(out.length() - 1) == c);
      boolean touchesMark = (i == 0 || i + 1 == text.length()) && "'_[".indexOf(c) >= 0;
      if (always.indexOf(c) >= 0 || ((pairs || touchesMark) && doubled.indexOf(c) >= 0)) {
        out.append(entity(c));
      } else {
        out.append(c < ' ' ? ' ' : c);
      }
    }
  }

  /** Returns the level of a heading, or 0 for another line. */
  static int headingLevel(String line) {
    int level = 0;
    while (2 * level + 2 < line.length()
        && line.charAt(level) == '='
        && line.charAt(line.length() - 1 - level) == '=') {
      level++;
    }
    return level;
  }

  /** Returns a line whose first character cannot be taken for one of some marks. */
  static String guard(String line, String marks) {
    return !line.isEmpty() && marks.indexOf(line.charAt(0)) >= 0
        ? entity(line.charAt(0)) + line.substring(1)
        : line;
  }

  private static String entity(char c) {
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      default -> "&#" + (int) c + ";";
    };
  }

  /** Adds the character or entity at an offset, and returns where it ends. */
  static int unescape(StringBuilder out, String text, int at) {
    int length =
        text.charAt(at) == '&'
            ? text.substring(at, Math.min(text.length(), at + LONGEST_ENTITY)).indexOf(';')
            : -1;
    String name = length < 0 ? "" : text.substring(at + 1, at + length);
    String meant = ENTITIES.get(name);
    if (meant == null && name.length() > 1 && name.matches("#[1-9][0-9]{0,5}")) {
      meant = Character.toString(Integer.parseInt(name.substring(1)));
    }
    out.append(meant != null ? meant : text.substring(at, at + 1));
    return at + (meant != null ? length + 1 : 1);
  }

  static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      at = unescape(plain, text, at);
    }
    return plain.toString();
  }
}
