package dev.plaindoc.languages.rust.macros;

import dev.plaindoc.api.model.Tokens;
import java.util.List;

/** Finds where a fragment such as {@code $t:ty} ends, by the tokens that may follow its kind. */
final class Fragments {
  private Fragments() {}

  /** Returns the position after the fragment that starts at one, or -1 if none of the kind does. */
  static int end(String kind, List<TokenTree> input, int at) {
    if (kind.equals("vis")) {
      boolean stated = at < input.size() && input.get(at).is("pub");
      return !stated ? at : symbol(input, at + 1) == '(' ? at + 2 : at + 1;
    }
    if (at >= input.size()) {
      return -1;
    }
    TokenTree first = input.get(at);
    int end =
        switch (kind) {
          case "tt" -> at + 1;
          case "ident" -> first.isWord() ? at + 1 : at;
          case "block" -> first.symbol() == '{' ? at + 1 : at;
          case "lifetime" -> first.symbol() == '\'' ? Math.min(input.size(), at + 2) : at;
          case "literal" -> literalEnd(input, at);
          case "item" -> itemEnd(input, at);
          case "ty", "path" -> first.isComment() ? at : typeEnd(input, at);
          default -> expressionEnd(input, at, kind.startsWith("pat"));
        };
    return end > at ? end : -1;
  }

  private static char symbol(List<TokenTree> input, int at) {
    return at >= 0 && at < input.size() ? input.get(at).symbol() : '\0';
  }

  private static int literalEnd(List<TokenTree> input, int from) {
    int at = symbol(input, from) == '-' && from + 1 < input.size() ? from + 1 : from;
    TokenTree value = input.get(at);
    boolean literal =
        value.kind() == Tokens.Kind.NUMBER
            || value.kind() == Tokens.Kind.STRING
            || value.isComment()
            || value.is("true")
            || value.is("false");
    return literal ? at + 1 : from;
  }

  private static int itemEnd(List<TokenTree> input, int from) {
    boolean endsAtSemicolon = false;
    for (int at = from; at < input.size(); at++) {
      TokenTree tree = input.get(at);
      if (tree.symbol() == ';' || (tree.symbol() == '{' && !endsAtSemicolon)) {
        return at + 1;
      }
      boolean isValue =
          (tree.is("const") || tree.is("static"))
              && at + 2 < input.size()
              && (symbol(input, at + 2) == ':' || input.get(at + 1).is("mut"));
      endsAtSemicolon |= tree.is("use") || (isValue && "<,".indexOf(symbol(input, at - 1)) < 0);
    }
    return from;
  }

  private static int typeEnd(List<TokenTree> input, int from) {
    int depth = 0;
    for (int at = from; at < input.size(); at++) {
      TokenTree tree = input.get(at);
      char symbol = tree.symbol();
      boolean path =
          symbol == ':'
              && (symbol(input, at + 1) == ':' || (at > from && symbol(input, at - 1) == ':'));
      boolean arrow = symbol == '>' && symbol(input, at - 1) == '-';
      boolean afterName = at > from && input.get(at - 1).kind() == Tokens.Kind.WORD;
      if (depth == 0
          && !path
          && !arrow
          && (",;=>:|{@#".indexOf(symbol) >= 0
              || tree.is("as")
              || tree.is("where")
              || (afterName && (symbol == '[' || tree.is("for"))))) {
        return at;
      }
      depth += symbol == '<' ? 1 : symbol == '>' && !arrow ? -1 : 0;
    }
    return input.size();
  }

  private static int expressionEnd(List<TokenTree> input, int from, boolean isPattern) {
    int depth = 0;
    for (int at = from; at < input.size(); at++) {
      char symbol = symbol(input, at);
      if (symbol == ';'
          || (at == from && symbol == '@')
          || (depth == 0 && symbol == ',')
          || (symbol == '=' && (isPattern || symbol(input, at + 1) == '>'))) {
        return at;
      }
      depth +=
          symbol == '<' && (depth > 0 || symbol(input, at - 1) == ':')
              ? 1
              : symbol == '>' && depth > 0 ? -1 : 0;
    }
    return input.size();
  }
}
