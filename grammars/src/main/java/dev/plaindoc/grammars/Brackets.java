package dev.plaindoc.grammars;

import java.util.Arrays;

/**
 * Pairs brackets. Where braces do not add up, indentation tells which one lacks its mate, so that
 * the fault stays inside one declaration.
 */
final class Brackets {
  private final CodeTokens code;

  /** For an opener, the position after its content and mate; negated if the mate is missing. */
  private final int[] ends;

  private int[] stack = new int[32];

  /** For each open bracket, the indentation of the line that its statement started on. */
  private int[] indents = new int[32];

  private int depth;
  private int openBraces;
  private int missing;
  private int surplus;
  private int firstUnclosed = -1;

  Brackets(CodeTokens code) {
    this.code = code;
    this.ends = new int[code.count()];
    pair(false);
    if (missing > 0 || surplus > 0) {
      Arrays.fill(ends, 0);
      firstUnclosed = -1;
      pair(true);
    }
  }

  int after(int at) {
    int end = ends[at];
    return end == 0 ? at + 1 : Math.abs(end);
  }

  boolean isClosed(int opener) {
    return ends[opener] > 0;
  }

  /** Returns the position of a brace that nothing closes, or -1. */
  int firstUnclosed() {
    return firstUnclosed;
  }

  private void pair(boolean repair) {
    int count = ends.length;
    int indent = 0;
    for (int at = 0; at < count; at++) {
      char symbol = code.symbol(at);
      if (repair && code.startsLine(at)) {
        indent = code.indent(at);
        closeOutdented(at, indent);
        if (symbol == '}' && isSurplus(indent)) {
          surplus--;
          continue;
        }
      }
      switch (symbol) {
        case '(', '[', '{' -> push(at, indent);
        case ')', ']' -> {
          if (depth > 0 && code.symbol(stack[depth - 1]) == (symbol == ')' ? '(' : '[')) {
            ends[stack[--depth]] = at + 1;
            indent = indents[depth];
          }
        }
        case '}' -> {
          if (openBraces > 0) {
            ends[popBrace()] = at + 1;
          } else if (!repair) {
            surplus++;
          }
        }
        default -> {}
      }
    }
    missing = openBraces;
    while (openBraces > 0) {
      leaveOpen(count);
    }
    depth = 0;
  }

  private void push(int opener, int indent) {
    if (depth == stack.length) {
      stack = Arrays.copyOf(stack, depth * 2);
      indents = Arrays.copyOf(indents, depth * 2);
    }
    indents[depth] = indent;
    stack[depth++] = opener;
    openBraces += code.symbol(opener) == '{' ? 1 : 0;
  }

  /** Other brackets that are still open inside the brace stay without a mate. */
  private int popBrace() {
    do {
      depth--;
    } while (code.symbol(stack[depth]) != '{');
    openBraces--;
    return stack[depth];
  }

  private void leaveOpen(int end) {
    int brace = popBrace();
    ends[brace] = -end;
    firstUnclosed = firstUnclosed < 0 ? brace : firstUnclosed;
  }

  private void closeOutdented(int at, int indent) {
    boolean label = code.symbol(at + 1) == ':' || code.is(at, "case");
    int inside = code.symbol(at) == '}' ? indent + 1 : indent;
    while (missing > 0 && !label && isInIndentedBlock(at) && inside <= indents[depth - 1]) {
      leaveOpen(at);
      missing--;
    }
  }

  private boolean isSurplus(int indent) {
    return surplus > 0 && depth > 0 && indent > indents[depth - 1];
  }

  /** Indentation says nothing about a block whose content is not indented, such as a namespace. */
  private boolean isInIndentedBlock(int at) {
    if (depth == 0 || code.symbol(stack[depth - 1]) != '{') {
      return false;
    }
    int first = stack[depth - 1] + 1;
    return first < at && (!code.startsLine(first) || code.indent(first) > indents[depth - 1]);
  }
}
