package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;

/** Finds where expressions and types end in the languages whose semicolons are optional. */
public final class ExpressionEnds {
  private static final WordSet BEFORE_OPERAND =
      new WordSet(
          "new typeof await delete in instanceof of as satisfies extends implements keyof function class yield");
  private static final WordSet INFIX =
      new WordSet("in instanceof as satisfies extends implements is");
  private static final WordSet TYPE_PREFIXES =
      new WordSet("typeof keyof readonly unique new abstract infer asserts const in out");

  private final CodeTokens code;

  public ExpressionEnds(CodeTokens code) {
    this.code = code;
  }

  /**
   * Returns the end of the expression at a position: a semicolon, written or implied, or a comma.
   */
  public int end(int from, int limit, boolean atComma) {
    boolean complete = false;
    int at = from;
    while (at < limit) {
      char symbol = code.symbol(at);
      if (symbol == ';' || (symbol == ',' && atComma) || (complete && startsAnother(at))) {
        break;
      }
      int arguments = symbol == '<' ? typeArgumentsEnd(at, limit) : -1;
      if (symbol == 0) {
        complete = code.symbol(at - 1) == '.' || !code.isAny(at, BEFORE_OPERAND);
      } else if (code.isPair(at, '+', '+') || code.isPair(at, '-', '-')) {
        at++;
      } else if (arguments < 0 && symbol != '!') {
        complete = symbol == '(' || symbol == '[' || symbol == '{';
      }
      at = Math.max(arguments, code.skip(at));
    }
    return Math.min(at, limit);
  }

  private boolean startsAnother(int at) {
    char symbol = code.symbol(at);
    if (symbol != 0) {
      return (symbol == '@' || symbol == '#' || (symbol == '!' && code.symbol(at + 1) != '='))
          && code.startsLine(at);
    }
    return (code.symbol(at - 1) == '}' || code.startsLine(at))
        && !(code.isAny(at, INFIX) && code.symbol(at + 1) != ':')
        && code.tokens().source().charAt(code.start(at)) != '`';
  }

  /** Returns the end of type arguments in an expression, or -1 if the angle is a comparison. */
  private int typeArgumentsEnd(int opener, int limit) {
    int end = code.angleBracketsEnd(opener, limit);
    int at = opener;
    while (at < end - 1 && (at == opener || code.symbol(at) == ',' || code.symbol(at) == '=')) {
      boolean listedAssignment =
          code.symbol(at) == '='
              && code.isWord(opener - 1)
              && !code.is(opener - 1, "async")
              && !code.is(opener - 1, "function")
              && !code.is(opener - 2, "function")
              && !code.is(opener - 2, "class");
      if (listedAssignment) {
        return -1;
      }
      at = typeEnd(at + 1, end - 1);
    }
    return at == end - 1 ? end : -1;
  }

  /** Returns the end of the type at a position. */
  int typeEnd(int from, int limit) {
    int conditions = 0;
    int branches = 0;
    int at = from;
    while (true) {
      int operand = afterTypePrefixes(at, limit);
      char first = code.symbol(operand);
      if (operand >= limit || (first != 0 && first != '*' && code.skip(operand) == operand + 1)) {
        return Math.min(operand, limit);
      }
      at = afterTypeSuffixes(code.skip(operand), limit);
      char symbol = code.symbol(at);
      if (at >= limit) {
        return limit;
      } else if (first == '(' && code.isPair(at, '=', '>')) {
        at++;
      } else if (code.is(at, "extends") && !startsMember(at)) {
        conditions++;
      } else if (symbol == '?' && conditions > 0) {
        conditions--;
        branches++;
      } else if (symbol == ':' && branches > 0) {
        branches--;
      } else if (symbol != '|' && symbol != '&' && !(code.is(at, "is") && !code.startsLine(at))) {
        return at;
      }
      at++;
    }
  }

  private boolean startsMember(int word) {
    return code.symbol(word + 1) == ':' || code.symbol(word + 1) == '?';
  }

  private int afterTypePrefixes(int from, int limit) {
    int at = from;
    while (at < limit) {
      char symbol = code.symbol(at);
      char next = code.symbol(at + 1);
      boolean word = code.isAny(at, TYPE_PREFIXES) && (next == 0 || "([{<".indexOf(next) >= 0);
      if (!word && (symbol == 0 || "|&-?<".indexOf(symbol) < 0)) {
        break;
      }
      at = code.skipWithTypeArguments(at, limit);
    }
    return at;
  }

  private int afterTypeSuffixes(int from, int limit) {
    int at = from;
    while (at < limit) {
      char symbol = code.symbol(at);
      if (symbol == '.' && code.isWord(at + 1)) {
        at += 2;
      } else if ((symbol == '[' || symbol == '<' || (symbol == '(' && code.is(at - 1, "import")))
          && !code.startsLine(at)
          && code.skipWithTypeArguments(at, limit) > at + 1) {
        at = code.skipWithTypeArguments(at, limit);
      } else {
        break;
      }
    }
    return at;
  }

  /** Returns where the body of a function expression starts, or -1 for any other expression. */
  int functionBody(int from, int to) {
    int at = code.is(from, "async") && !code.isPair(from + 1, '=', '>') ? from + 1 : from;
    boolean arrow = !code.is(at, "function");
    if (arrow && code.isWord(at)) {
      return code.isPair(at + 1, '=', '>') ? at + 3 : -1;
    }
    if (!arrow) {
      at += code.symbol(at + 1) == '*' ? 2 : 1;
      at += code.isWord(at) ? 1 : 0;
    }
    at = code.symbol(at) == '<' ? code.skipWithTypeArguments(at, to) : at;
    if (code.symbol(at) != '(') {
      return -1;
    }
    at = code.skip(at);
    at = code.symbol(at) == ':' ? typeEnd(at + 1, to) : at;
    if (arrow) {
      return code.isPair(at, '=', '>') ? at + 2 : -1;
    }
    // An immediately invoked function is not itself the value.
    return code.symbol(at) == '{' && code.symbol(code.skip(at)) != '(' ? at : -1;
  }

  /** Returns the end of a name such as {@code a.b.c}, or its start if no word is there. */
  int pathEnd(int from) {
    int at = code.isWord(from) ? from + 1 : from;
    while (at > from && code.symbol(at) == '.' && code.isWord(at + 1)) {
      at += 2;
    }
    return at;
  }

  /** Returns the position after the {@code a.b =} that starts at one, or that position. */
  int afterTarget(int at) {
    int end = pathEnd(at);
    boolean assigns =
        end > at
            && code.symbol(end) == '='
            && !code.isPair(end, '=', '=')
            && !code.isPair(end, '=', '>');
    return assigns ? end + 1 : at;
  }

  /** Returns where the value of a chain such as {@code a = b.c = value} starts. */
  int afterTargets(int from, int to) {
    int at = from;
    for (int next = afterTarget(at); next > at && next < to; next = afterTarget(at)) {
      at = next;
    }
    return at;
  }

  /** Returns the end of the decorator whose at sign is at a position. */
  int decoratorEnd(int at, int limit) {
    int end = pathEnd(at + 1);
    end = code.symbol(end) == '<' ? code.skipWithTypeArguments(end, limit) : end;
    return code.symbol(end) == '(' ? code.skip(end) : end;
  }
}
