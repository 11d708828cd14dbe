package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.CodeTokens;

/** Tells the implementation of an overloaded function from the signatures that callers see. */
final class OverloadSignatures {
  private final CodeTokens code;

  /** The name and the end of the last function, if it had no body. */
  private String name = "";

  private int end;

  OverloadSignatures(CodeTokens code) {
    this.code = code;
  }

  /**
   * Takes the next function of the file, and returns whether it only implements the signatures
   * directly above it. One with documentation does more, as that is about all of them.
   */
  boolean isBareImplementation(String function, int from, int to, boolean hasBody) {
    boolean follows =
        function.equals(name) && (from == end || (from == end + 1 && code.symbol(end) == ';'));
    name = hasBody ? "" : function;
    end = to;
    return hasBody && follows && !code.hasDocumentationAbove(from);
  }
}
