package dev.plaindoc.core.syntax;

import dev.plaindoc.api.model.Tokens;

/** Matches brackets among tokens. */
final class BracketMatcher {
  /** Type arguments longer than this are taken for comparisons, which keeps the time linear. */
  private static final int LONGEST_ANGLES = 200;

  private BracketMatcher() {}

  static boolean opens(char symbol) {
    return symbol == '(' || symbol == '[' || symbol == '{';
  }

  static boolean closes(char symbol) {
    return symbol == ')' || symbol == ']' || symbol == '}';
  }

  /** Returns the token that closes a bracket, or the count of tokens if none does. */
  static int closing(Tokens tokens, int open) {
    int depth = 0;
    for (int token = open; token < tokens.count(); token++) {
      char symbol = tokens.symbol(token);
      if (opens(symbol)) {
        depth++;
      } else if (closes(symbol) && --depth == 0) {
        return token;
      }
    }
    return tokens.count();
  }

  /** Returns the token that closes type arguments, or -1 if the {@code <} is an operator. */
  static int closingAngle(Tokens tokens, int open, int limit) {
    if ("-=<".indexOf(tokens.symbol(open + 1)) >= 0) {
      return -1;
    }
    int depth = 0;
    for (int token = open; token < Math.min(limit, open + LONGEST_ANGLES); token++) {
      char symbol = tokens.symbol(token);
      boolean arrow = tokens.symbol(token - 1) == '-' || tokens.symbol(token - 1) == '=';
      if (symbol == '<') {
        depth++;
      } else if (symbol == '>' && !arrow && --depth == 0) {
        return token;
      }
    }
    return -1;
  }

  /** Returns the token after this one and all that it encloses. */
  static int after(Tokens tokens, int token, int limit) {
    char symbol = tokens.symbol(token);
    if (symbol == '<') {
      return Math.max(token, closingAngle(tokens, token, limit)) + 1;
    }
    return Math.min(limit, opens(symbol) ? closing(tokens, token) + 1 : token + 1);
  }
}
