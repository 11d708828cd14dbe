package dev.plaindoc.languages.prose;

import java.util.List;
import java.util.Locale;

/** Heuristics for recognising the dialect of a comment. */
public final class DialectClues {
  private static final List<String> XML_OPENINGS =
      List.of(
          "<summary",
          "<remarks",
          "<param ",
          "<typeparam ",
          "<returns",
          "<value>",
          "<inheritdoc",
          "<exception ",
          "<example",
          "<include ",
          "<seealso ");
  private static final int LONGEST_HEADING = 30;

  private DialectClues() {}

  /** Returns whether there is a block tag such as {@code @param}, or an inline tag. */
  public static boolean hasTags(List<String> lines) {
    // Block tags stand at the end.
    for (int i = lines.size() - 1; i >= 0; i--) {
      String line = lines.get(i);
      for (int at = line.indexOf('@'); at >= 0; at = line.indexOf('@', at + 1)) {
        char before = TextScans.charAt(line, at - 1);
        if (TextScans.isLetter(TextScans.charAt(line, at + 1))
            && (before == '{' || (before <= ' ' && startsLine(line, at)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether a line starts with Javadoc's tag for a parameter or a result. */
  public static boolean hasSignatureTags(List<String> lines) {
    for (String line : lines) {
      if (line.startsWith("@param ") || line.startsWith("@return")) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsLine(String line, int offset) {
    int at = offset;
    while (at > 0 && line.charAt(at - 1) == ' ') {
      at--;
    }
    return at == 0;
  }

  /** Returns whether a line starts with one of the main elements of an XML comment. */
  public static boolean isXml(List<String> lines) {
    for (String line : lines) {
      int start = TextScans.indent(line);
      if (TextScans.charAt(line, start) == '<') {
        for (String opening : XML_OPENINGS) {
          if (line.startsWith(opening, start)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether there is a code block or a list of definitions as Natural Docs writes them. */
  public static boolean hasNaturalBlocks(List<String> lines) {
    String last = "";
    for (String indented : lines) {
      String line = indented.trim();
      if (line.startsWith("(start ") || line.startsWith("(code") || line.equals("(end)")) {
        return line.endsWith(")");
      }
      int dash = line.indexOf(" - ");
      if (dash > 0 && isHeading(last) && line.substring(0, dash).trim().indexOf(' ') < 0) {
        return true;
      }
      last = line.isEmpty() ? last : line;
    }
    return false;
  }

  /** Returns whether there is markup of Natural Docs that means nothing in Markdown. */
  public static boolean isNatural(List<String> lines) {
    if (hasNaturalBlocks(lines)) {
      return true;
    }
    boolean linked = false;
    for (String line : lines) {
      if (line.indexOf('`') >= 0 || line.contains("</")) {
        return false;
      }
      linked |= hasLink(line);
    }
    return linked;
  }

  /**
   * Returns whether there is markup of Natural Docs that HTML would run together as prose.
   *
   * @param orBold whether a word between stars counts too
   */
  public static boolean hasNaturalLayout(List<String> lines, boolean orBold) {
    boolean afterBlank = true;
    for (String indented : lines) {
      String line = indented.trim();
      boolean prefixed = TextScans.charAt(line, 1) == ' ' && ">|:-*+".indexOf(line.charAt(0)) >= 0;
      if (prefixed || (afterBlank && isHeading(line)) || (orBold && hasBold(line))) {
        return true;
      }
      afterBlank = line.isEmpty();
    }
    return false;
  }

  private static boolean isHeading(String line) {
    return line.endsWith(":")
        && line.length() <= LONGEST_HEADING
        && Character.isUpperCase(line.charAt(0))
        && Character.isUpperCase(line.charAt(line.lastIndexOf(' ') + 1));
  }

  private static boolean hasBold(String line) {
    int open = line.indexOf('*');
    int close = open < 0 ? -1 : line.indexOf('*', open + 1);
    return close > 0
        && TextScans.charAt(line, open - 1) <= ' '
        && TextScans.isLetter(line.charAt(open + 1))
        && line.charAt(close - 1) != ' '
        && !Character.isLetterOrDigit(TextScans.charAt(line, close + 1));
  }

  /**
   * Returns whether a line has a Natural Docs link: a name of several letters in angle brackets
   * after a space, which is neither a type argument nor an HTML tag.
   */
  private static boolean hasLink(String line) {
    for (int at = line.indexOf('<'); at >= 0; at = line.indexOf('<', at + 1)) {
      int end = at + 1;
      while (TextScans.isNamePart(TextScans.charAt(line, end))
          || ".:()".indexOf(TextScans.charAt(line, end)) >= 0) {
        end++;
      }
      if (TextScans.charAt(line, at - 1) <= '('
          && end > at + 3
          && TextScans.charAt(line, end) == '>'
          && !TextScans.isHtmlElement(line.substring(at + 1, end).toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }
}
