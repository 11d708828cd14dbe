package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.ArrayList;
import java.util.List;

/** Reads the names and constants that a call such as {@code attr_reader} lists. */
final class Arguments {
  /** A method's name where a symbol or a string gives it. */
  record Name(String text, int position) {}

  private Arguments() {}

  /** Returns the names in a list of symbols and strings, or with bare, also of plain names. */
  static List<Name> names(CodeTokens code, int from, int to, boolean bare) {
    List<Name> names = new ArrayList<>();
    for (int item = from; item < to; item = code.find(',', item, to) + 1) {
      int at = code.symbol(item) == ':' ? item + 1 : item;
      if (code.kind(at) == Tokens.Kind.STRING && code.text(at).matches("['\"]\\w+[?!=]?['\"]")) {
        names.add(new Name(code.text(at).replaceAll("['\"]", ""), at));
      } else if ((bare || at > item) && MethodNames.end(code, at) > at) {
        names.add(new Name(code.text(at, MethodNames.end(code, at)), at));
      }
    }
    return names;
  }

  /** Adds the items of a list that are plain paths of constants. */
  static void addConstants(CodeTokens code, int from, int to, List<String> constants) {
    for (int item = from; item < to; item = code.find(',', item, to) + 1) {
      int end = code.isPair(item, ':', ':') ? item + 3 : item + 1;
      while (code.isPair(end, ':', ':') && end + 3 <= to) {
        end += 3;
      }
      boolean constant =
          code.isWord(end - 1) && Character.isUpperCase(code.text(end - 1).charAt(0));
      if (constant && (end >= to || ".(".indexOf(code.symbol(end)) < 0)) {
        constants.add(code.text(item, end));
      }
    }
  }
}
