package dev.plaindoc.api.model;

/**
 * A text cut into tokens, which are numbered from 0. White space is no token, and each symbol
 * character is one of its own. Every line of the text ends in a line feed alone. An offset counts
 * {@code char}s, as {@code String} does. Not thread-safe.
 */
public interface Tokens {
  /** What a token is. More may be added. */
  enum Kind {
    /** A name. */
    WORD,
    /** A word that the lexicon lists. */
    KEYWORD,
    /** A number. */
    NUMBER,
    /** A string, character or regular expression, with its quotes. */
    STRING,
    /** One character of punctuation. */
    SYMBOL,
    /** A comment up to the end of its line. */
    LINE_COMMENT,
    /** A comment with its opening and closing symbols. */
    BLOCK_COMMENT,
    /** A preprocessor line, without a comment that follows on it. */
    DIRECTIVE,
    /** Text that is not code, such as the HTML around PHP. */
    TEXT
  }

  /** Returns the whole text. */
  String source();

  /** Returns the number of tokens. */
  int count();

  /** Returns what a token is. */
  Kind kind(int token);

  /** Returns the offset of a token's first character. */
  int start(int token);

  /** Returns the offset after a token's last character. */
  int end(int token);

  /** Returns the line on which a token starts, counted from 1. */
  int line(int token);

  /** Returns the character of a symbol; NUL for any other token, and for one out of range. */
  char symbol(int token);

  /** Returns whether a token is a comment. */
  boolean isComment(int token);

  /** Returns a token's text. */
  String text(int token);

  /** Returns whether a token has exactly this text; false for one out of range. */
  boolean is(int token, String text);

  /**
   * Returns the tokens from the first up to but not including the second as one line of code:
   * comments are dropped, and each gap becomes one space.
   */
  String code(int from, int to);

  /** Returns the first token that starts at an offset or after it; {@link #count} if none does. */
  default int firstFrom(int offset) {
    int low = 0;
    for (int high = count(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
