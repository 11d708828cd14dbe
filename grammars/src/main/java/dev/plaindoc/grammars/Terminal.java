package dev.plaindoc.grammars;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** A range of {@link CodeTokens} as one ANTLR token. Its indexes are positions in the code. */
record Terminal(CodeTokens code, int type, int index, int from, int to) implements Token {
  @Override
  public String getText() {
    return code.text(from, to);
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getLine() {
    return code.count() == 0 ? 1 : code.tokens().line(code.token(Math.min(from, code.count() - 1)));
  }

  @Override
  public int getCharPositionInLine() {
    return -1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public int getTokenIndex() {
    return index;
  }

  @Override
  public int getStartIndex() {
    return from;
  }

  @Override
  public int getStopIndex() {
    return to - 1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
