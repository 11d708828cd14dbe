package dev.plaindoc.grammars;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Shows a {@link MemberTerminals} to ANTLR. */
final class MemberStream implements TokenStream {
  private final CodeTokens code;
  private final MemberTerminals member;
  private int index;

  /** The terminal at the index, which a parser asks for many times over. */
  private @Nullable Terminal next;

  MemberStream(CodeTokens code, MemberTerminals member) {
    this.code = code;
    this.member = member;
  }

  @Override
  public @Nullable Token LT(int distance) {
    if (distance == 1) {
      return next();
    }
    int wanted = distance > 0 ? index + distance - 1 : index + distance;
    return wanted < 0 || distance == 0 ? null : member.get(wanted);
  }

  @Override
  public int LA(int distance) {
    if (distance == 1) {
      return next().type();
    }
    Token token = LT(distance);
    return token == null ? Token.INVALID_TYPE : token.getType();
  }

  private Terminal next() {
    return next == null ? fetch() : next;
  }

  private Terminal fetch() {
    next = member.get(index);
    return next;
  }

  @Override
  public Token get(int wanted) {
    return member.get(wanted);
  }

  @Override
  public void consume() {
    seek(index + 1);
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int wanted) {
    index = wanted;
    next = null;
  }

  @Override
  public int size() {
    return member.size();
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getText() {
    return code.text(member.start(), member.limit());
  }

  @Override
  public String getText(Interval interval) {
    return getText(get(interval.a), get(interval.b));
  }

  @Override
  public String getText(RuleContext context) {
    return getText(context.getSourceInterval());
  }

  @Override
  public String getText(Token first, Token last) {
    return code.text(first.getStartIndex(), last.getStopIndex() + 1);
  }
}
