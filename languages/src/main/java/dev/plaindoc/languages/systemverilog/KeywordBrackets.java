package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;

/** Finds the ends of what SystemVerilog brackets with keywords. */
final class KeywordBrackets {
  private static final WordSet OPENERS =
      new WordSet("begin case casex casez randcase randsequence fork specify primitive config");
  private static final WordSet CLOSERS =
      new WordSet(
          "end endcase endsequence join join_any join_none endspecify endprimitive endconfig");
  private static final WordSet ROUTINES = new WordSet("function task");
  private static final WordSet DECLARING = new WordSet("function task class module");
  private static final WordSet NOT_OPENING = new WordSet("typedef extern virtual");

  private final CodeTokens code;

  KeywordBrackets(CodeTokens code) {
    this.code = code;
  }

  /** Returns the keyword that ends what a keyword starts. */
  String closer(int keyword) {
    String word = code.text(keyword);
    return switch (word) {
      case "covergroup" -> "endgroup";
      case "macromodule" -> "endmodule";
      default -> "end" + word;
    };
  }

  /** Returns the position of a block's end keyword, or of where it should have been. */
  int blockEnd(int keyword, int from, int limit) {
    String opener = code.text(keyword);
    String closer = closer(keyword);
    boolean routine = code.isAny(keyword, ROUTINES);
    // Two heads for one body, in the branches of a conditional.
    if (!routine && code.is(from, opener) && code.is(from + 1, code.text(keyword + 1))) {
      return from;
    }
    boolean nests = opener.equals("class") || opener.equals("module");
    int depth = 0;
    for (int at = from; at < limit; at = code.skip(at)) {
      if (code.kind(at) != Tokens.Kind.KEYWORD) {
        continue;
      }
      if (code.is(at, closer) && depth-- == 0) {
        return at;
      } else if (routine && code.isAny(at, ROUTINES)) {
        return lineStart(at, from);
      } else if (nests && code.is(at, opener) && opens(at)) {
        depth++;
      }
    }
    return limit;
  }

  private boolean opens(int keyword) {
    int before = code.is(keyword - 1, "interface") ? keyword - 2 : keyword - 1;
    return !code.isAny(before, NOT_OPENING) || code.is(before, "virtual");
  }

  private int lineStart(int keyword, int floor) {
    int at = keyword;
    while (at > floor && code.kind(at - 1) == Tokens.Kind.KEYWORD && !code.startsLine(at)) {
      at--;
    }
    return at;
  }

  /** Returns the position after an end keyword and its label. */
  int afterLabel(int keyword) {
    return code.symbol(keyword + 1) == ':' && code.isWord(keyword + 2) ? keyword + 3 : keyword + 1;
  }

  /** Returns the end of a statement: its semicolon, or the end of its first block. */
  int statementEnd(int from, int limit) {
    int depth = 0;
    for (int at = from; at < limit; at = code.skip(at)) {
      if (code.isAny(at, OPENERS) && !code.is(at - 1, "disable") && !code.is(at - 1, "wait")) {
        depth++;
      } else if (code.isAny(at, CLOSERS) && --depth <= 0) {
        return afterLabel(at);
      } else if (depth == 0 && code.symbol(at) == ';') {
        return at + 1;
      } else if (at > from + 2 && code.isAny(at, DECLARING) && !code.is(at - 1, "typedef")) {
        // Generate blocks may hold functions, and a macro call may have been the whole statement.
        return lineStart(at, from + 1);
      }
    }
    return limit;
  }
}
