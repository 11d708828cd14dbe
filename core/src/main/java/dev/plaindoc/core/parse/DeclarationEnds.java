package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Tokens;

/** Guesses where a declaration ends, in a language that has no grammar. */
final class DeclarationEnds {
  /** The most tokens that are looked at, which keeps the time linear. */
  private static final int LONGEST = 20_000;

  private DeclarationEnds() {}

  /**
   * Returns the last token of the statement that starts at one: its closing brace or semicolon, or
   * else the end of the lines that are indented under it, with the "end" after them.
   */
  static int last(Tokens tokens, int first) {
    int indent = column(tokens, first);
    int depth = 0;
    int limit = Math.min(tokens.count(), first + LONGEST);
    boolean indented = false;
    for (int token = first; token < limit; token++) {
      char symbol = tokens.symbol(token);
      if (depth == 0
          && token > first
          && symbol != '{'
          && tokens.line(token) > tokens.line(token - 1)) {
        indented = true;
        if (column(tokens, token) <= indent && !startsWith(tokens, token, "begin")) {
          return startsWith(tokens, token, "end") ? token : token - 1;
        }
      }
      depth += "([{".indexOf(symbol) >= 0 ? 1 : ")]}".indexOf(symbol) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && (symbol == '}' || (symbol == ';' && !indented)))) {
        return token;
      }
    }
    return limit - 1;
  }

  private static boolean startsWith(Tokens tokens, int token, String word) {
    return tokens.source().regionMatches(true, tokens.start(token), word, 0, word.length());
  }

  private static int column(Tokens tokens, int token) {
    int at = tokens.start(token);
    while (at > 0 && " \t".indexOf(tokens.source().charAt(at - 1)) >= 0) {
      at--;
    }
    return tokens.start(token) - at;
  }
}
