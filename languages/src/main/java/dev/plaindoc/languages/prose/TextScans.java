package dev.plaindoc.languages.prose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Small text-scanning functions that the readers share. Reading past either end of a text gives
 * NUL.
 */
public final class TextScans {
  private static final Set<String> HTML_ELEMENTS =
      Set.of(
          """
          p br hr a img b strong i em var cite dfn u ins sub sup code tt kbd samp pre \
          blockquote ul ol li dl dt dd table tr td th caption thead tbody tfoot col colgroup \
          h1 h2 h3 h4 h5 h6 div span center font small big abbr acronym q nobr wbr mark \
          section details summary figure figcaption picture source s del strike"""
              .split(" "));

  private TextScans() {}

  /** Returns a character, or NUL outside the text. */
  public static char charAt(String text, int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\0';
  }

  /** The same for the text of a token hook. */
  public static char charAt(char[] text, int offset) {
    return offset >= 0 && offset < text.length ? text[offset] : '\0';
  }

  /** Returns the end of a run of letters, digits and underscores. */
  public static int nameEnd(char[] text, int from) {
    int at = from;
    while (at < text.length && (text[at] == '_' || Character.isLetterOrDigit(text[at]))) {
      at++;
    }
    return at;
  }

  /** Returns how many times a character stands in a row. */
  public static int runLength(char[] text, int from, char c) {
    int at = from;
    while (at < text.length && text[at] == c) {
      at++;
    }
    return at - from;
  }

  /** Returns whether a quote stands three times in a row. */
  public static boolean isTriple(char[] text, int at, char quote) {
    return at + 2 < text.length
        && text[at] == quote
        && text[at + 1] == quote
        && text[at + 2] == quote;
  }

  /** Returns whether a character is an ASCII letter. */
  public static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  /** Returns whether a character can be part of a name. */
  public static boolean isNamePart(char c) {
    return c == '_' || c == '$' || Character.isLetterOrDigit(c);
  }

  /** Returns the number of spaces that start a line. */
  public static int indent(String line) {
    return skipBlanks(line, 0);
  }

  /** Returns the first offset that holds no space, without leaving the line. */
  public static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  /** Returns the first offset that holds neither a space nor a line break. */
  public static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  /** Returns the offset of the next space or line break, or the end. */
  public static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
    return at;
  }

  /** Returns the end of a run of ASCII letters. */
  public static int lettersEnd(String text, int from) {
    int at = from;
    while (at < text.length() && isLetter(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the end of a run of one character. */
  public static int runEnd(String text, int from, char c) {
    int at = from;
    while (at < text.length() && text.charAt(at) == c) {
      at++;
    }
    return at;
  }

  /** Returns the offset of the next line break, or the end. */
  public static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** Returns the offset of the bracket that closes one already open, or the end of the text. */
  public static int closing(String text, int from, char open, char close) {
    int depth = 1;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == open) {
        depth++;
      } else if (c == close && --depth == 0) {
        return at;
      }
    }
    return text.length();
  }

  /** Returns a text on one line, with single spaces and none at its ends. */
  public static String oneLine(String text) {
    if (text.indexOf('\n') < 0 && !text.contains("  ")) {
      return text.trim();
    }
    StringBuilder line = new StringBuilder(text.length());
    for (int at = skipSpace(text, 0); at < text.length(); ) {
      int end = wordEnd(text, at);
      line.append(line.isEmpty() ? "" : " ").append(text, at, end);
      at = skipSpace(text, end);
    }
    return line.toString();
  }

  /** Returns the lines without the indentation that they share. */
  public static List<String> dedent(List<String> lines) {
    int margin = Integer.MAX_VALUE;
    for (String line : lines) {
      margin = line.isBlank() ? margin : Math.min(margin, indent(line));
    }
    List<String> moved = new ArrayList<>(lines.size());
    for (String line : lines) {
      moved.add(line.isBlank() ? "" : line.substring(margin).stripTrailing());
    }
    return moved;
  }

  /** Like {@link #dedent}, but the first line stands after an opening symbol and sets no margin. */
  public static List<String> dedentAfterFirst(List<String> lines) {
    if (lines.isEmpty()) {
      return lines;
    }
    List<String> moved = dedent(lines.subList(1, lines.size()));
    moved.add(0, lines.get(0).trim());
    return moved;
  }

  /** Aligns lines whose first follows a comment's opening symbol, and so stands further right. */
  public static List<String> aligned(List<String> lines) {
    return lines.isEmpty() || lines.get(0).isEmpty() ? lines : dedentAfterFirst(lines);
  }

  /** Returns the lines of a text. */
  public static List<String> lines(String text) {
    return Arrays.asList(text.split("\n", -1));
  }

  /** Returns whether a name in lower case is an HTML element that comments may use. */
  public static boolean isHtmlElement(String name) {
    return HTML_ELEMENTS.contains(name);
  }

  /** Returns the lines of a whole file, with its tabs expanded and no space at their ends. */
  public static List<String> expandedLines(String text, int tabWidth) {
    List<String> lines = new ArrayList<>();
    for (String line : lines(text.replace('\u00A0', ' '))) {
      StringBuilder expanded = new StringBuilder();
      int from = 0;
      for (int tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', from)) {
        expanded.append(line, from, tab);
        expanded.append(" ".repeat(tabWidth - expanded.length() % tabWidth));
        from = tab + 1;
      }
      lines.add(expanded.append(line, from, line.length()).toString().stripTrailing());
    }
    return lines;
  }
}
