package dev.plaindoc.languages.kotlin;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.WordSet;

/** Looks ahead to find where a Kotlin expression ends, since semicolons are optional. */
final class ExpressionEnds {
  static final WordSet MODIFIERS =
      new WordSet(
          "public protected internal private abstract open final override sealed data enum value"
              + " annotation inner companion const lateinit suspend inline noinline crossinline"
              + " vararg infix operator tailrec external expect actual");

  /** Looking past no more modifiers than this keeps the time linear. */
  private static final int MOST_MODIFIERS = 50;

  private static final WordSet DECLARING =
      new WordSet("fun val var class interface object typealias import package");
  private static final WordSet CONTINUING = new WordSet("else catch finally as");
  private static final WordSet ACCESSORS = new WordSet("get set field");

  private final CodeTokens code;

  ExpressionEnds(CodeTokens code) {
    this.code = code;
  }

  /** Returns the position after the annotation that starts at its {@code @}. */
  int annotationEnd(int sign) {
    int at = sign + 1;
    boolean targeted = code.symbol(at + 1) == ':' && code.end(at) == code.start(at + 1);
    at += targeted ? 2 : 0;
    if (code.symbol(at) == '[') {
      return code.skip(at);
    }
    do {
      at += code.isWord(at) ? 1 : 0;
    } while (code.symbol(at) == '.' && code.isWord(++at));
    at = code.symbol(at) == '<' ? code.skipWithTypeArguments(at, code.count()) : at;
    boolean arguments =
        code.symbol(at) == '('
            && code.end(at - 1) == code.start(at)
            && !code.isPair(code.skip(at), '-', '>');
    return arguments ? code.skip(at) : at;
  }

  /** Returns the first position that holds neither a modifier nor an annotation. */
  int afterModifiers(int from) {
    int at = from;
    for (int count = 0; count < MOST_MODIFIERS; count++) {
      if (code.symbol(at) == '@') {
        at = annotationEnd(at);
      } else if (code.isAny(at, MODIFIERS) && (code.isWord(at + 1) || code.symbol(at + 1) == '@')) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  boolean startsAccessor(int from) {
    int at = afterModifiers(from);
    if (!code.isAny(at, ACCESSORS)) {
      return false;
    }
    char next = code.symbol(at + 1);
    return code.is(at, "field")
        ? next == ':' || next == '='
        : next == '(' || next == ';' || next == '}' || code.startsLine(at + 1);
  }

  boolean startsDeclaration(int from) {
    int at = afterModifiers(from);
    char next = code.symbol(at + 1);
    if (code.isAny(at, DECLARING)) {
      return at > from || code.isWord(at + 1) || next == '<';
    }
    return (next == '{' && code.is(at, "init")) || (next == '(' && code.is(at, "constructor"));
  }

  /** Returns the end of the expression or statement that starts at a position. */
  int expressionEnd(int from, MemberTerminals member) {
    int at = from;
    while (at < member.limit()
        && code.symbol(at) != ';'
        && !(code.startsLine(at) && endsBefore(at, at == from, member))) {
      at = code.skip(at);
    }
    return at;
  }

  private boolean endsBefore(int at, boolean first, MemberTerminals member) {
    if (startsDeclaration(at)) {
      return at > member.start();
    }
    if (first || "=.,:&|%/".indexOf(code.symbol(at - 1)) >= 0 || code.is(at - 1, "else")) {
      return false;
    }
    return startsAccessor(at)
        || (code.isWord(at)
            && !code.isAny(at, CONTINUING)
            && "+-*".indexOf(code.symbol(at - 1)) < 0
            && code.indent(at) <= code.indent(member.start()));
  }
}
