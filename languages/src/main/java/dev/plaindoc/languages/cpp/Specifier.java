package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** What the words at the start of a member say about it. */
enum Specifier {
  CONCEPT,
  CONST,
  CONSTEXPR,
  FRIEND,
  INLINE,
  STATIC,
  TYPEDEF,
  /** The word {@code template} with parameters. */
  TEMPLATE_HEAD,
  /** The word {@code template} alone, which repeats a template to instantiate it. */
  INSTANTIATION;

  /** Returns the bits of all that some terminals hold. */
  static int bitsOf(List<Token> terminals, CodeTokens code) {
    int bits = 0;
    for (int i = 0; i < terminals.size(); i++) {
      Token terminal = terminals.get(i);
      if (terminal.getType() == CppParser.TEMPLATE) {
        bits |= TEMPLATE_HEAD.bit();
      } else if (code.kind(terminal.getStartIndex()) == Tokens.Kind.KEYWORD) {
        bits |= bitOf(code.text(terminal.getStartIndex()));
      }
    }
    return bits;
  }

  private static int bitOf(String keyword) {
    return switch (keyword) {
      case "concept" -> CONCEPT.bit();
      case "const" -> CONST.bit();
      case "constexpr" -> CONSTEXPR.bit();
      case "friend" -> FRIEND.bit();
      case "inline" -> INLINE.bit();
      case "static" -> STATIC.bit();
      case "typedef" -> TYPEDEF.bit();
      case "template" -> INSTANTIATION.bit();
      default -> 0;
    };
  }

  int bit() {
    return 1 << ordinal();
  }
}
