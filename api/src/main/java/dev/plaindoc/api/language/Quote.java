package dev.plaindoc.api.language;

import java.util.List;

/**
 * A kind of string. Unless it is {@link #asMultiline multiline}, one that its line does not close
 * is none.
 */
public final class Quote {
  private final String open;
  private final String close;
  private final char escape;
  private final boolean multiline;
  private final boolean character;

  private Quote(String open, String close, char escape, boolean multiline, boolean character) {
    this.open = open;
    this.close = close;
    this.escape = escape;
    this.multiline = multiline;
    this.character = character;
  }

  /** Returns a string on one line with no escapes. The opener may start with letters. */
  public static Quote of(String open, String close) {
    if (open.isEmpty() || close.isEmpty()) {
      throw new IllegalArgumentException("a quote needs an opening and a closing symbol");
    }
    return new Quote(open, close, '\0', false, false);
  }

  /** Returns this kind with an escape. The closing character itself means that it is doubled. */
  public Quote withEscape(char escape) {
    return new Quote(open, close, escape, multiline, character);
  }

  /**
   * Returns this kind able to span lines. A one-character quote does so only where what stands
   * around it looks like code, so that a stray apostrophe swallows nothing.
   */
  public Quote asMultiline() {
    return new Quote(open, close, escape, true, character);
  }

  /** Returns this kind limited to one character or escape, which leaves ticks and lifetimes be. */
  public Quote asCharacter() {
    return new Quote(open, close, escape, multiline, true);
  }

  /** Returns the opening symbol. */
  public String open() {
    return open;
  }

  /** Returns the closing symbol. */
  public String close() {
    return close;
  }

  /** Returns the escape character, or NUL for none. */
  public char escape() {
    return escape;
  }

  /** Returns whether the string may span lines. */
  public boolean isMultiline() {
    return multiline;
  }

  /** Returns whether the string holds a single character. */
  public boolean isCharacter() {
    return character;
  }

  @Override
  public String toString() {
    return List.of(open, close, (int) escape, multiline, character).toString();
  }
}
