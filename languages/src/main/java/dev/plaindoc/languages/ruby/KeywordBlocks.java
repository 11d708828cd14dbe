package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Pairs each keyword that opens a block with its {@code end}. If they are unbalanced, indentation
 * shows which one is unmatched, so that the error stays inside one definition.
 */
final class KeywordBlocks {
  private static final WordSet OPENERS = new WordSet("class module def begin case do for");
  private static final WordSet CONDITIONALS = new WordSet("if unless while until");
  private static final WordSet LOOPS = new WordSet("while until for");
  private static final WordSet DEFINITIONS = new WordSet("class module def end");
  private static final WordSet BEFORE_OPERAND =
      new WordSet("and or not then else do begin if unless while until when in ensure elsif case");

  private final CodeTokens code;

  /** For an opener, the position after its {@code end}; negated if that is missing. */
  private final int[] ends;

  private final Deque<Integer> open = new ArrayDeque<>();
  private int missing;
  private int surplus;
  private int firstUnclosed = -1;
  private int firstSurplus = -1;

  KeywordBlocks(CodeTokens code) {
    this.code = code;
    this.ends = new int[code.count()];
    pair(false);
    if (missing > 0 || surplus > 0) {
      Arrays.fill(ends, 0);
      firstUnclosed = -1;
      firstSurplus = -1;
      pair(true);
    }
  }

  boolean opens(int at) {
    return at < ends.length && ends[at] != 0;
  }

  /** Returns the next position, after the block or the brackets that open here. */
  int skip(int at) {
    return opens(at) ? Math.abs(ends[at]) : code.skip(at);
  }

  /** Returns the end of what a block holds, which is its {@code end} unless that is missing. */
  int contentEnd(int opener) {
    return ends[opener] > 0 ? ends[opener] - 1 : -ends[opener];
  }

  /** Returns the position of a keyword that nothing closes, or -1. */
  int firstUnclosed() {
    return firstUnclosed;
  }

  /** Returns the position of an {@code end} that closes nothing, or -1. */
  int firstSurplus() {
    return firstSurplus;
  }

  private void pair(boolean repair) {
    int[] indents = repair ? lineIndents() : new int[0];
    int loopHeadEnd = -1;
    for (int at = 0; at < ends.length; at++) {
      if (code.kind(at) != Kind.KEYWORD || !isKeyword(at)) {
        continue;
      }
      boolean closer = code.is(at, "end");
      if (repair && code.startsLine(at) && code.isAny(at, DEFINITIONS)) {
        closeOutdented(at, indents[at] + (closer ? 1 : 0), indents);
        if (closer
            && surplus > 0
            && !open.isEmpty()
            && code.startsLine(open.peek())
            && indents[at] > indents[open.peek()]) {
          surplus--;
          firstSurplus = firstSurplus < 0 ? at : firstSurplus;
          continue;
        }
      }
      if (closer && !open.isEmpty()) {
        ends[open.pop()] = at + 1;
      } else if (closer) {
        surplus += repair ? 0 : 1;
        firstSurplus = firstSurplus < 0 ? at : firstSurplus;
      } else if (!(at == loopHeadEnd && code.is(at, "do")) && isOpener(at)) {
        open.push(at);
        loopHeadEnd = code.isAny(at, LOOPS) ? loopHeadEnd(at) : loopHeadEnd;
      }
    }
    missing = open.size();
    while (!open.isEmpty()) {
      leaveOpen(ends.length);
    }
  }

  /** Returns for each position the indentation of its line. */
  private int[] lineIndents() {
    int[] indents = new int[ends.length];
    for (int at = 0; at < indents.length; at++) {
      indents[at] = code.startsLine(at) ? code.indent(at) : indents[at - 1];
    }
    return indents;
  }

  private void closeOutdented(int at, int inside, int[] indents) {
    while (missing > 0 && !open.isEmpty() && inside <= indents[open.peek()]) {
      leaveOpen(at);
      missing--;
    }
  }

  private void leaveOpen(int end) {
    int opener = open.pop();
    ends[opener] = -end;
    firstUnclosed = firstUnclosed < 0 ? opener : firstUnclosed;
  }

  /** Tells a keyword from a method, symbol, variable or label of the same spelling. */
  private boolean isKeyword(int at) {
    char before = code.symbol(at - 1);
    boolean joined = code.end(at - 1) == code.start(at);
    boolean named =
        (before == '.' && code.symbol(at - 2) != '.')
            || (joined && (before == '@' || before == '$' || before == ':'))
            || (code.kind(at - 1) == Kind.KEYWORD
                && (code.is(at - 1, "def") || code.is(at - 1, "alias"))
                && !code.startsLine(at)
                && code.symbol(at - 2) != ':');
    char after = code.symbol(at + 1);
    boolean suffixed =
        (after == ':' || after == '?' || after == '!')
            && code.end(at) == code.start(at + 1)
            && !code.isPair(at + 1, ':', ':');
    return !named && !suffixed;
  }

  private boolean isOpener(int at) {
    if (code.isAny(at, OPENERS)) {
      return !code.is(at, "def") || !isEndless(at);
    }
    return code.isAny(at, CONDITIONALS) && startsExpression(at);
  }

  /** After a finished expression, {@code if} modifies it and opens no block. */
  private boolean startsExpression(int at) {
    char before = code.symbol(at - 1);
    if (code.startsLine(at)) {
      return before != '\\' || startsExpression(at - 1);
    }
    if (before == 0) {
      return code.isAny(at - 1, BEFORE_OPERAND) && isKeyword(at - 1);
    }
    int sign = at - 1;
    while (sign > at - 4 && code.symbol(sign - 1) != 0 && code.end(sign - 1) == code.start(sign)) {
      sign--;
    }
    boolean inName = code.isWord(sign - 1) && code.end(sign - 1) == code.start(sign);
    boolean symbolLiteral = sign < at - 1 && code.symbol(sign) == ':';
    boolean setter = before == '=' && inName && code.symbol(sign - 2) == ':';
    return ")]}".indexOf(before) < 0
        && !((before == '?' || before == '!') && inName)
        && !(before == '.' && code.symbol(at - 2) == '.')
        && !symbolLiteral
        && !setter;
  }

  /** Returns the position that ends the head of a loop, where a {@code do} opens nothing more. */
  private int loopHeadEnd(int keyword) {
    int at = keyword + 1;
    while (at < ends.length
        && code.symbol(at) != ';'
        && !code.is(at, "do")
        && !code.isAny(at, LOOPS)
        && !(code.startsLine(at)
            && "&|,\\".indexOf(code.symbol(at - 1)) < 0
            && !code.is(at - 1, "and")
            && !code.is(at - 1, "or"))) {
      at = code.skip(at);
    }
    return at;
  }

  private boolean isEndless(int def) {
    int at = MethodNames.end(code, MethodNames.afterReceiver(code, def + 1));
    at = code.symbol(at) == '(' ? code.skip(at) : at;
    return code.symbol(at) == '=' && !code.startsLine(at);
  }
}
