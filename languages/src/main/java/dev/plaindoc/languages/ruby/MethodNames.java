package dev.plaindoc.languages.ruby;

import dev.plaindoc.grammars.CodeTokens;

/** Delimits the names of methods, which may end in a sign or be operators. */
final class MethodNames {
  private static final String OPERATOR_CHARACTERS = "[]=<>+-*/%&|^~!@`";

  private MethodNames() {}

  /** Returns the position after {@code self.} or the like, or the same one if there is none. */
  static int afterReceiver(CodeTokens code, int at) {
    int dot = code.skip(code.symbol(at) == '@' || code.symbol(at) == '$' ? at + 1 : at);
    if (code.isPair(dot, ':', ':') && code.end(dot - 1) == code.start(dot)) {
      return dot + 2;
    }
    return code.symbol(dot) == '.' && code.end(dot - 1) == code.start(dot) ? dot + 1 : at;
  }

  /** Returns the position after the name that starts at a position. */
  static int end(CodeTokens code, int from) {
    if (code.isWord(from)) {
      boolean suffixed =
          "?!=".indexOf(code.symbol(from + 1)) >= 0
              && code.end(from) == code.start(from + 1)
              && !code.isPair(from + 1, '=', '>');
      return suffixed ? from + 2 : from + 1;
    }
    int at = from;
    while (OPERATOR_CHARACTERS.indexOf(code.symbol(at)) >= 0
        && (at == from || code.end(at - 1) == code.start(at))) {
      at++;
    }
    return at;
  }
}
