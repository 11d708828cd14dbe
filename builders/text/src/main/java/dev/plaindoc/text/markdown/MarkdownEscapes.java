package dev.plaindoc.text.markdown;

import dev.plaindoc.text.pages.NameSpelling;
import java.util.regex.Pattern;

/** Makes users' text safe in each place that Markdown has for it. */
final class MarkdownEscapes {
  /** What leads from a term, in bold, to its description: Markdown has no definitions. */
  static final String DASH = " \u2014";

  static final String CAUTION = "[!WARNING]";

  private static final Pattern ESCAPED_ADDRESS =
      Pattern.compile("(?i)(www(?=\\.)|(?:https?|ftp)(?=://))(?=[^\\s\\\\]{0,2000}+\\\\)");

  private static final Pattern AT_SIGN = Pattern.compile("(?<=\\w)@(?=[\\w-]+\\.\\p{L})");
  private static final boolean[] SPECIAL = new boolean[256];

  static {
    "\\`*_[]<>&|~$#\n\r\t".chars().forEach(c -> SPECIAL[c] = true);
  }

  private MarkdownEscapes() {}

  /** Returns text that reads as typed within a line. */
  static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isSpecial(text.charAt(i))) {
        return escapeFrom(text, i);
      }
    }
    return text;
  }

  private static boolean isSpecial(char c) {
    return c < SPECIAL.length && SPECIAL[c];
  }

  private static String escapeFrom(String text, int start) {
    StringBuilder escaped = new StringBuilder(text.length() + 8);
    int copied = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isSpecial(c)) {
        continue;
      }
      // An underscore between letters means nothing, and names are full of them.
      boolean inWord =
          c == '_'
              && i > 0
              && i + 1 < text.length()
              && Character.isLetterOrDigit(text.charAt(i - 1))
              && Character.isLetterOrDigit(text.charAt(i + 1));
      if (!inWord) {
        escaped.append(text, copied, i).append(c < ' ' ? ' ' : '\\');
        copied = c < ' ' ? i + 1 : i;
      }
    }
    escaped.append(text, copied, text.length());
    // GitHub would take the backslashes in an address into its link, unless it sees no address.
    boolean hasAddress = text.contains("://") || text.contains("w.") || text.contains("W.");
    return hasAddress ? ESCAPED_ADDRESS.matcher(escaped).replaceAll("$1\\\\") : escaped.toString();
  }

  /** Returns a text whose e-mail addresses are spelt out. */
  static String disguised(String text) {
    return AT_SIGN.matcher(text).replaceAll(" at ");
  }

  /** Returns a line of inline Markdown that cannot be taken for the start of another block. */
  static String paragraph(String line) {
    int digits = 0;
    while (digits < line.length() && line.charAt(digits) >= '0' && line.charAt(digits) <= '9') {
      digits++;
    }
    boolean marker =
        digits < line.length() && (digits == 0 ? "-+=" : ".)").indexOf(line.charAt(digits)) >= 0;
    boolean decimal =
        marker && digits > 0 && digits + 1 < line.length() && line.charAt(digits + 1) != ' ';
    return marker && !decimal ? line.substring(0, digits) + "\\" + line.substring(digits) : line;
  }

  /**
   * Returns a block of code, in a fence that is longer than any in it. The language is as
   * highlighters spell it.
   */
  static String fence(String code, String language) {
    String fence = "`".repeat(Math.max(3, longestBackticks(code) + 1));
    return fence + language + "\n" + code + (code.endsWith("\n") ? "" : "\n") + fence;
  }

  /** Returns code within a line. */
  static String codeSpan(String code) {
    String ticks = "`".repeat(longestBackticks(code) + 1);
    String line = code.replace('\n', ' ');
    boolean padded = ticks.length() > 1 || (line.startsWith(" ") && !line.isBlank());
    return padded ? ticks + " " + line + " " + ticks : ticks + line + ticks;
  }

  /** Returns a place that links can lead to. */
  static String anchor(String name) {
    return name.isEmpty() ? "" : "<a name=\"" + html(name) + "\"></a>";
  }

  /** Returns text for an HTML element or attribute, on one line and fit for a table. */
  static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("\"", "&quot;")
        .replace("<", "&lt;")
        .replace("|", "&#124;")
        .replace('\n', ' ');
  }

  /** Returns a link with a label of plain text. */
  static String link(String label, String destination) {
    return "[" + escape(label) + "](" + destination + ")";
  }

  /** Returns the destination of a link from the page at an address to a file of the output. */
  static String path(String from, String file) {
    int shared = 0;
    for (int i = 0;
        i < Math.min(from.length(), file.length()) && from.charAt(i) == file.charAt(i);
        i++) {
      shared = from.charAt(i) == '/' ? i + 1 : shared;
    }
    StringBuilder path = new StringBuilder();
    for (int i = from.indexOf('/', shared); i >= 0; i = from.indexOf('/', i + 1)) {
      path.append("../");
    }
    return path.append(NameSpelling.encode(file.substring(shared), '%', "/,")).toString();
  }

  private static int longestBackticks(String code) {
    int longest = 0;
    int run = 0;
    for (int i = code.indexOf('`'); i >= 0 && i < code.length(); i++) {
      run = code.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
