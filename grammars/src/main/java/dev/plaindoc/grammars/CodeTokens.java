package dev.plaindoc.grammars;

import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The tokens of a file that a grammar sees, numbered without gaps: no comments, directives or
 * discarded conditional branches. Matching brackets are paired. Ranges exclude their end, and a
 * position out of range is no word and no symbol.
 */
public final class CodeTokens {
  private static final int LONGEST_TYPE_ARGUMENTS = 600;
  private static final int TAB_WIDTH = 8;
  private static final Tokens.Kind[] KINDS = Tokens.Kind.values();
  private static final int WORDS =
      1 << Tokens.Kind.WORD.ordinal() | 1 << Tokens.Kind.KEYWORD.ordinal();
  private static final int QUOTED =
      1 << Tokens.Kind.STRING.ordinal() | 1 << Tokens.Kind.TEXT.ordinal();

  private final Tokens tokens;
  private final String source;
  private final int[] positions;
  private final char[] symbols;
  private final byte[] kinds;
  private final int count;
  private final Brackets brackets;
  private final BitSet directives = new BitSet();

  CodeTokens(Tokens tokens) {
    this.tokens = tokens;
    this.source = tokens.source();
    int total = tokens.count();
    positions = new int[total];
    symbols = new char[total];
    kinds = new byte[total];
    Conditionals conditionals = new Conditionals(tokens, positions);
    int kept = 0;
    for (int token = 0; token < total; token++) {
      Tokens.Kind kind = tokens.kind(token);
      if (isCode(kind)) {
        positions[kept] = token;
        kinds[kept] = (byte) kind.ordinal();
        symbols[kept++] = tokens.symbol(token);
      } else if (kind == Tokens.Kind.DIRECTIVE) {
        kept = conditionals.apply(token, kept);
        directives.set(token);
      }
    }
    count = kept;
    brackets = new Brackets(this);
  }

  private static boolean isCode(Tokens.Kind kind) {
    return kind != Tokens.Kind.LINE_COMMENT
        && kind != Tokens.Kind.BLOCK_COMMENT
        && kind != Tokens.Kind.DIRECTIVE;
  }

  Brackets brackets() {
    return brackets;
  }

  /** Returns all of the file's tokens. */
  public Tokens tokens() {
    return tokens;
  }

  /** Returns the first directive from a token on, as its number among all tokens, or -1. */
  public int nextDirective(int token) {
    return directives.nextSetBit(token);
  }

  /** Returns the number of positions. */
  public int count() {
    return count;
  }

  /** Returns the number that a position has among all tokens; their count for one past the end. */
  public int token(int at) {
    return at < count ? positions[at] : tokens.count();
  }

  /** Returns what is at a position. */
  public Tokens.Kind kind(int at) {
    return has(at) ? KINDS[kinds[at]] : Tokens.Kind.TEXT;
  }

  /** Returns a symbol's character, or NUL. */
  public char symbol(int at) {
    return has(at) ? symbols[at] : '\0';
  }

  /** Returns whether a name or a keyword is at a position. */
  public boolean isWord(int at) {
    return has(at) && (WORDS & 1 << kinds[at]) != 0;
  }

  /** Returns whether a position has exactly this text. */
  public boolean is(int at, String text) {
    return has(at) && tokens.is(positions[at], text);
  }

  /** Returns whether one of these words is at a position. */
  public boolean isAny(int at, WordSet words) {
    return isWord(at) && words.contains(source, start(at), end(at));
  }

  /** Returns whether two symbols stand side by side, as in {@code =>}. */
  public boolean isPair(int at, char first, char second) {
    return symbol(at) == first && symbol(at + 1) == second && end(at) == start(at + 1);
  }

  /** Returns the offset at which a position starts; the text's length for one past the end. */
  public int start(int at) {
    return at < count ? tokens.start(positions[at]) : source.length();
  }

  /** Returns the offset at which a position ends. */
  public int end(int at) {
    return at < 0 ? 0 : at < count ? tokens.end(positions[at]) : source.length();
  }

  /** Returns the text at a position. */
  public String text(int at) {
    return source.substring(start(at), end(at));
  }

  /**
   * Returns a range as one line, without the space and the last comma that only a multi-line list
   * has.
   */
  public String text(int from, int to) {
    if (from >= to) {
      return "";
    }
    boolean quoted = has(from) && isQuoted(from);
    StringBuilder text = null;
    int run = start(from);
    for (int at = from + 1; at < Math.min(to, count); at++) {
      int gap = tokens.end(positions[at - 1]);
      int next = tokens.start(positions[at]);
      quoted |= isQuoted(at);
      if (next > gap + 1 || (next > gap && source.charAt(gap) != ' ')) {
        text = text == null ? new StringBuilder(Math.min(end(to - 1) - run, 400)) : text;
        boolean trailingComma = symbols[at - 1] == ',' && symbols[at] == ')';
        text.append(source.substring(run, trailingComma ? gap - 1 : gap));
        if (!(symbols[at - 1] == '(' || symbols[at] == ')') || !startsLine(at)) {
          text.append(' ');
        }
        run = next;
      }
    }
    String rest = source.substring(run, end(to - 1));
    String line = text == null ? rest : text.append(rest).toString();
    return quoted ? line.replace('\n', ' ') : line;
  }

  /** Returns whether a token is a string or other text, which alone can hold a line feed. */
  private boolean isQuoted(int at) {
    return (QUOTED & 1 << kinds[at]) != 0;
  }

  /** Returns the words of a range that are outside brackets and type arguments. */
  public List<String> words(int from, int to) {
    if (from >= to) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    for (int at = from; at < to; at = skipWithTypeArguments(at, to)) {
      if (isWord(at)) {
        words.add(text(at));
      }
    }
    return words;
  }

  /** Returns whether a line break comes between a position and the one before. */
  public boolean startsLine(int at) {
    return at == 0 || breaksLine(end(at - 1), start(at));
  }

  private boolean breaksLine(int from, int to) {
    for (int offset = to - 1; offset >= from; offset--) {
      if (source.charAt(offset) == '\n') {
        return true;
      }
    }
    return false;
  }

  /** Returns the width of the white space before a position that starts a line. */
  public int indent(int at) {
    int width = 0;
    for (int offset = source.lastIndexOf('\n', start(at) - 1) + 1; offset < start(at); offset++) {
      char c = source.charAt(offset);
      if (c > ' ') {
        break;
      }
      width = c == '\t' ? (width / TAB_WIDTH + 1) * TAB_WIDTH : c == ' ' ? width + 1 : 0;
    }
    return width;
  }

  /** Returns whether a comment stands just before a position, and not at the end of other code. */
  public boolean hasCommentAbove(int at) {
    int comment = token(at) - 1;
    return comment >= 0
        && tokens.isComment(comment)
        && (at == 0 || breaksLine(start(at - 1), tokens.start(comment)));
  }

  /**
   * Returns whether a documentation comment, such as one that opens with {@code ///} or {@code
   * /*!}, ends on the line before a position.
   */
  public boolean hasDocumentationAbove(int at) {
    if (!hasCommentAbove(at)) {
      return false;
    }
    int comment = token(at) - 1;
    int start = tokens.start(comment);
    int lineEnd = source.indexOf('\n', tokens.end(comment));
    return (lineEnd < 0 || source.lastIndexOf('\n', start(at)) <= lineEnd)
        && tokens.end(comment) - start > 3
        && (source.charAt(start + 2) == source.charAt(start + 1) || source.charAt(start + 2) == '!')
        && source.charAt(start + 3) != source.charAt(start + 1);
  }

  /** Returns the next position, after the closing bracket if one opens here. */
  public int skip(int at) {
    return has(at) ? brackets.after(at) : at + 1;
  }

  /**
   * Returns the end of what a bracket holds: the position of its closing bracket, if it has one.
   */
  public int contentEnd(int bracket) {
    return Math.max(
        bracket + 1, skip(bracket) - (has(bracket) && brackets.isClosed(bracket) ? 1 : 0));
  }

  /** Returns the first position of a symbol outside brackets, or the end of the range. */
  public int find(char symbol, int from, int to) {
    int at = from;
    while (at < to && symbols[at] != symbol) {
      at = skip(at);
    }
    return Math.min(at, to);
  }

  /** Returns the next position, after brackets or type arguments that open here. */
  public int skipWithTypeArguments(int at, int limit) {
    return Math.max(skip(at), symbol(at) == '<' ? angleBracketsEnd(at, limit) : -1);
  }

  /** Returns the position after the {@code >} that closes a {@code <}, or -1 if none does. */
  public int angleBracketsEnd(int opener, int limit) {
    int end = angleBracketsEnd(opener, limit, false);
    return end < 0 ? angleBracketsEnd(opener, limit, true) : end;
  }

  /**
   * With comparisons, an inner angle opens nothing if it has space around it or a number beside. A
   * formatter may put that space around the wrong angle, as in {@code enable_if < I<N, int>}.
   */
  private int angleBracketsEnd(int opener, int limit, boolean comparisons) {
    int depth = 1;
    int steps = 0;
    for (int at = opener + 1; at < limit && steps++ < LONGEST_TYPE_ARGUMENTS; at = skip(at)) {
      char symbol = symbols[at];
      if (symbol == ';') {
        break;
      } else if (symbol != 0 && isOperator(at)) {
        at++;
      } else if (symbol == '<' && !(comparisons && isComparison(at))) {
        depth++;
      } else if (symbol == '>' && --depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private boolean isOperator(int at) {
    if (isPair(at, '>', '=')) {
      return end(at - 1) < start(at)
          || (end(at + 1) == start(at + 2)
              && symbol(at + 2) == 0
              && !is(at + 2, "0")
              && !is(at + 2, "true"));
    }
    return isPair(at, '=', '>')
        || isPair(at, '-', '>')
        || isPair(at, '<', '=')
        || (isPair(at, '<', '<')
            && !(isWord(at + 2) && symbol(at + 3) == '>' && symbol(at + 4) == '('));
  }

  private boolean isComparison(int at) {
    return !isWord(at - 1)
        || kind(at + 1) == Tokens.Kind.NUMBER
        || isSpaced(at)
        || (symbol(at - 2) == '<' && isSpaced(at - 2));
  }

  private boolean isSpaced(int at) {
    return end(at - 1) < start(at) && end(at) < start(at + 1);
  }

  private boolean has(int at) {
    return at >= 0 && at < count;
  }
}
