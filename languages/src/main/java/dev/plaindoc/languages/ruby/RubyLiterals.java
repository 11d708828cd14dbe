package dev.plaindoc.languages.ruby;

/** Finds where the strings, patterns and percent literals of one text end; -1 if nowhere. */
final class RubyLiterals {
  private static final int DEEPEST_INTERPOLATION = 16;

  /** The most searches that may fail at the end of the text, which keeps the time linear. */
  private static final int MOST_FAILURES = 20;

  private int failures;

  boolean maySearch() {
    return failures < MOST_FAILURES;
  }

  /** Counts a search that failed, and returns false. */
  boolean giveUp() {
    failures++;
    return false;
  }

  int stringEnd(char[] text, int start) {
    return end(text, start, text[start], text[start] != '\'', 0);
  }

  /** A pattern spans lines only with the flag for that, or if its first is unfinished. */
  int patternEnd(char[] text, int start) {
    int end = end(text, start, '/', true, 0);
    int lineEnd = start;
    while (lineEnd < end && text[lineEnd] != '\n') {
      lineEnd++;
    }
    boolean extended = false;
    int flags = end;
    for (; flags > 0 && flags < text.length && "imxounes".indexOf(text[flags]) >= 0; flags++) {
      extended |= text[flags] == 'x';
    }
    if (end < 0
        || lineEnd == end
        || lineEnd == start + 1
        || text[lineEnd - 1] == '\\'
        || extended) {
      return end;
    }
    giveUp();
    return -1;
  }

  int percentEnd(char[] text, int start) {
    int at = start + 1;
    char type = at < text.length && "qQwWiIrsx".indexOf(text[at]) >= 0 ? text[at++] : 'Q';
    char opener = at < text.length ? text[at] : ' ';
    if (opener <= ' ' || Character.isLetterOrDigit(opener) || (opener == '=' && at == start + 1)) {
      return -1;
    }
    int bracket = "([{<".indexOf(opener);
    char closer = bracket < 0 ? opener : ")]}>".charAt(bracket);
    return end(text, at, closer, "qwis".indexOf(type) < 0, 0);
  }

  private int end(char[] text, int opener, char closer, boolean interpolated, int depth) {
    int open = 1;
    int at = opener + 1;
    while (at > 0 && at < text.length && maySearch()) {
      char c = text[at];
      if (c == closer && --open == 0) {
        return at + 1;
      }
      open += c == text[opener] && c != closer ? 1 : 0;
      if (c == '#' && interpolated && at + 1 < text.length && text[at + 1] == '{') {
        at = interpolationEnd(text, at + 2, depth + 1);
      } else {
        at += c == '\\' ? 2 : 1;
      }
    }
    giveUp();
    return -1;
  }

  private int interpolationEnd(char[] text, int from, int depth) {
    int braces = 1;
    int at = from;
    while (at > 0 && at < text.length && depth < DEEPEST_INTERPOLATION) {
      char c = text[at];
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (braces == 0) {
        return at + 1;
      }
      boolean quote = (c == '"' || c == '\'') && text[at - 1] != '$' && text[at - 1] != '?';
      boolean pattern = c == '/' && (text[at - 1] == '(' || text[at - 2] == '~');
      at = quote || pattern ? end(text, at, c, c != '\'', depth) : at + 1;
    }
    return -1;
  }
}
