package dev.plaindoc.core.token;

import dev.plaindoc.api.language.Quote;

/** Finds where the strings of one text end, and rejects quotes that do not start a string. */
final class QuoteScanner {
  private static final int LONGEST_ESCAPE = 12;

  private final String source;
  private final char[] text;

  /** For each opener, how far a failed search went. Not repeating it keeps time linear. */
  private final int[] noCloserBefore;

  QuoteScanner(String source, char[] text, int openers) {
    this.source = source;
    this.text = text;
    this.noCloserBefore = new int[openers];
  }

  /** Returns the end of the string that starts here, or -1 if the quote starts none. */
  int end(Quote quote, int opener, int start) {
    int content = start + quote.open().length();
    if (quote.isCharacter()) {
      return characterEnd(quote, content);
    }
    if (start < noCloserBefore[opener]) {
      return -1;
    }
    String close = quote.close();
    char closer = close.charAt(0);
    char escape = quote.escape();
    boolean spansLines = false;
    int at = plainEnd(content, closer, escape);
    for (; at < text.length; at = plainEnd(at + 1, closer, escape)) {
      char c = text[at];
      if (c == closer && source.startsWith(close, at)) {
        int end = at + close.length();
        if (escape != closer || !source.startsWith(close, end)) {
          return spansLines && isDoubtful(quote, start, end) ? -1 : end;
        }
        at = end + close.length() - 1;
      } else if (c == escape && escape != '\0') {
        at++;
      } else if (c == '\n') {
        if (!quote.isMultiline()) {
          break;
        }
        spansLines = true;
      }
    }
    noCloserBefore[opener] = at;
    return -1;
  }

  /** Returns the next offset at which a string may end or an escape may start. */
  private int plainEnd(int from, char closer, char escape) {
    char[] text = this.text;
    int at = from;
    for (char c; at < text.length && (c = text[at]) != closer && c != escape && c != '\n'; ) {
      at++;
    }
    return at;
  }

  private int characterEnd(Quote quote, int content) {
    if (content >= text.length || text[content] == '\n') {
      return -1;
    }
    boolean escaped = text[content] == quote.escape();
    int first = content + (escaped || Character.isHighSurrogate(text[content]) ? 2 : 1);
    int limit = Math.min(text.length, first + (escaped ? LONGEST_ESCAPE : 1));
    for (int at = first; at < limit && text[at] != '\n'; at++) {
      if (source.startsWith(quote.close(), at)) {
        return at + quote.close().length();
      }
    }
    return -1;
  }

  /**
   * Returns whether a multi-line string is probably a stray quote. A real one starts where a value
   * may start, and ends where one may end.
   */
  private boolean isDoubtful(Quote quote, int start, int end) {
    if (quote.open().length() > 1 || quote.open().charAt(0) == '`') {
      return false;
    }
    char before = start == 0 ? ' ' : text[start - 1];
    char after = end == text.length ? ' ' : text[end];
    boolean prefixed = Character.isLetter(before) && (start < 2 || text[start - 2] <= '(');
    boolean opens = before <= ' ' || "=(,[{.+:>|&!".indexOf(before) >= 0 || prefixed;
    boolean closes = after <= ' ' || ";,.)]}+|:".indexOf(after) >= 0;
    return !opens || !closes || opensItsOwnString(end - 1, quote.close().charAt(0));
  }

  /** Whether the would-be closer and one more quote on its line make a plain assigned string. */
  private boolean opensItsOwnString(int closer, char quote) {
    int before = closer - 1;
    while (text[before] == ' ') {
      before--;
    }
    if ("=(,".indexOf(text[before]) < 0) {
      return false;
    }
    int quotes = 0;
    for (int at = closer + 1; at < text.length && text[at] != '\n'; at++) {
      quotes += text[at] == quote ? 1 : 0;
    }
    return quotes % 2 == 1;
  }
}
