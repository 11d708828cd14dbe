package dev.plaindoc.core.token;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tokens in parallel primitive arrays, with no object per token. */
final class TokenArray implements TokenHook.Sink {
  private static final Tokens.Kind[] KINDS = Tokens.Kind.values();
  private static final int KIND_BITS = 4;
  private static final int KIND_MASK = (1 << KIND_BITS) - 1;

  static final int NUMBER = Tokens.Kind.NUMBER.ordinal();
  private static final int WORD = Tokens.Kind.WORD.ordinal();
  private static final int KEYWORD = Tokens.Kind.KEYWORD.ordinal();

  private static final int STRING = Tokens.Kind.STRING.ordinal();
  private static final int SYMBOL = Tokens.Kind.SYMBOL.ordinal();
  private static final int LINE_COMMENT = Tokens.Kind.LINE_COMMENT.ordinal();
  private static final int BLOCK_COMMENT = Tokens.Kind.BLOCK_COMMENT.ordinal();

  private final String source;
  private final char[] text;
  private final KeywordTable keywords;

  /** The kind in the low bits, and above them a symbol's character, or else zero. */
  private int[] codes;

  private int[] starts;
  private int[] ends;
  private int count;
  private @Nullable LineMap lines;

  TokenArray(String source, char[] text, KeywordTable keywords) {
    this.source = source;
    this.text = text;
    this.keywords = keywords;
    int capacity = text.length / 7 + 16;
    codes = new int[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
  }

  void append(int code, int start, int end) {
    int at = count;
    if (at == codes.length) {
      grow();
    }
    codes[at] = code;
    starts[at] = start;
    ends[at] = end;
    count = at + 1;
  }

  void appendSymbol(char symbol, int start) {
    append(symbol << KIND_BITS | SYMBOL, start, start + 1);
  }

  void appendWord(int start, int end) {
    append(keywords.contains(text, start, end) ? KEYWORD : WORD, start, end);
  }

  private void grow() {
    codes = Arrays.copyOf(codes, count * 2);
    starts = Arrays.copyOf(starts, count * 2);
    ends = Arrays.copyOf(ends, count * 2);
  }

  @Override
  public void add(Tokens.Kind kind, int start, int end) {
    if (end <= start || end > text.length || (count > 0 && start < ends[count - 1])) {
      throw new IllegalArgumentException("token " + start + "-" + end + " is empty or misplaced");
    }
    switch (kind) {
      case WORD, KEYWORD -> appendWord(start, end);
      case SYMBOL -> append(text[start] << KIND_BITS | SYMBOL, start, end);
      default -> append(kind.ordinal(), start, end);
    }
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Tokens.Kind kind(int token) {
    return KINDS[codes[token] & KIND_MASK];
  }

  @Override
  public int start(int token) {
    return starts[token];
  }

  @Override
  public int end(int token) {
    return ends[token];
  }

  @Override
  public int line(int token) {
    if (lines == null) {
      lines = new LineMap(source);
    }
    return lines.lineOf(starts[token]);
  }

  @Override
  public char symbol(int token) {
    return token < 0 || token >= count ? '\0' : (char) (codes[token] >> KIND_BITS);
  }

  @Override
  public boolean isComment(int token) {
    int code = codes[token];
    return code == LINE_COMMENT || code == BLOCK_COMMENT;
  }

  @Override
  public String text(int token) {
    return source.substring(starts[token], ends[token]);
  }

  @Override
  public boolean is(int token, String expected) {
    return token >= 0
        && token < count
        && ends[token] - starts[token] == expected.length()
        && source.startsWith(expected, starts[token]);
  }

  @Override
  public String code(int from, int to) {
    if (from >= to) {
      return "";
    }
    if (isOneCleanLine(from, to)) {
      return source.substring(starts[from], ends[to - 1]);
    }
    StringBuilder code = new StringBuilder();
    int previousEnd = -1;
    for (int token = from; token < to; token++) {
      if (!isComment(token)) {
        if (previousEnd >= 0 && starts[token] > previousEnd) {
          code.append(' ');
        }
        previousEnd = ends[token];
        code.append(text, starts[token], previousEnd - starts[token]);
      }
    }
    return code.toString().replace('\n', ' ');
  }

  private boolean isOneCleanLine(int from, int to) {
    for (int token = from; token < to; token++) {
      if ((codes[token] & KIND_MASK) > SYMBOL || codes[token] == STRING) {
        return false;
      }
      int gap = token == from ? 0 : starts[token] - ends[token - 1];
      if (gap > 1 || (gap == 1 && text[ends[token - 1]] != ' ')) {
        return false;
      }
    }
    return true;
  }
}
