package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.grammars.CodeTokens;
import org.jspecify.annotations.Nullable;

/**
 * Tells the implementation of an overloaded function from the signatures that callers see. If only
 * the implementation has a comment, it shares that with the first signature, which is held back.
 */
final class OverloadSignatures {
  private final CodeTokens code;
  private final DeclarationParser.Sink sink;

  /** The name and the end of the last function, if it had no body. */
  private String name = "";

  private int end;
  private boolean documented;
  private boolean startsSignatures;
  private @Nullable Declaration first;

  /** The token of the comment that the next declaration shares, or -1. */
  private int shared = -1;

  OverloadSignatures(CodeTokens code, DeclarationParser.Sink sink) {
    this.code = code;
    this.sink = sink;
  }

  /**
   * Takes the next function of the file before it is declared, and returns whether it only
   * implements the signatures directly above it. It does more if both it and they have comments.
   */
  boolean isBareImplementation(String function, int from, int to, boolean hasBody) {
    boolean follows =
        function.equals(name) && (from == end || (from == end + 1 && code.symbol(end) == ';'));
    boolean commented = code.hasDocumentationAbove(from);
    boolean lent = hasBody && follows && commented && !documented;
    if (lent && first != null) {
      shared = code.token(from) - 1;
      first = first.toBuilder().commentToken(shared).build();
    }
    if (!follows) {
      flush();
    }
    documented = commented || (follows && documented);
    startsSignatures = !follows && !hasBody;
    name = hasBody ? "" : function;
    end = to;
    return hasBody && follows && (lent || !commented);
  }

  void declare(Declaration declaration) {
    if (startsSignatures) {
      first = declaration;
      startsSignatures = false;
    } else if (shared >= 0) {
      sink.declare(declaration.toBuilder().commentToken(shared).build());
      shared = -1;
    } else {
      sink.declare(declaration);
    }
  }

  /** Reports the signature that is held back. */
  void flush() {
    if (first != null) {
      sink.declare(first);
      first = null;
    }
  }
}
