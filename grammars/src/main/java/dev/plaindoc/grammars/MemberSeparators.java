package dev.plaindoc.grammars;

import dev.plaindoc.api.model.Tokens;
import java.util.Set;

/** Joins lines of code, with a semicolon where a line's end parted two members between braces. */
final class MemberSeparators {
  /** Words that need something after them, and those that carry on what is before them. */
  private static final Set<String> JOINING =
      Set.of("extends", "keyof", "typeof", "new", "in", "is", "as", "else");

  private MemberSeparators() {}

  static String text(CodeTokens code, int from, int to) {
    StringBuilder text = new StringBuilder();
    StringBuilder open = new StringBuilder();
    int start = from;
    for (int at = from; at < to; at++) {
      boolean inBraces = !open.isEmpty() && open.charAt(open.length() - 1) == '{';
      if (inBraces && code.startsLine(at) && endsMember(code, at - 1) && startsMember(code, at)) {
        text.append(code.text(start, at)).append("; ");
        start = at;
      }
      char symbol = code.symbol(at);
      if ("([{".indexOf(symbol) >= 0) {
        open.append(symbol);
      } else if (")]}".indexOf(symbol) >= 0 && !open.isEmpty()) {
        open.setLength(open.length() - 1);
      }
    }
    return text.append(code.text(start, to)).toString();
  }

  private static boolean endsMember(CodeTokens code, int at) {
    return code.kind(at) == Tokens.Kind.SYMBOL
        ? ")]}>".indexOf(code.symbol(at)) >= 0 && !code.isPair(at - 1, '=', '>')
        : !JOINING.contains(code.text(at));
  }

  private static boolean startsMember(CodeTokens code, int at) {
    return code.kind(at) == Tokens.Kind.SYMBOL
        ? "[(*".indexOf(code.symbol(at)) >= 0
        : !JOINING.contains(code.text(at));
  }
}
