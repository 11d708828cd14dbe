package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads regular expressions, templates and JSX elements, each as one token. */
public final class ScriptHook implements TokenHook {
  private @Nullable ScriptLiterals literals;

  @Override
  public String triggers() {
    return "/`<";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    if (literals == null) {
      literals = new ScriptLiterals(sink.source());
    }
    char first = text[offset];
    Tokens.Kind kind = Tokens.Kind.STRING;
    int end = -1;
    if (first == '`') {
      end = literals.templateEnd(offset);
    } else if (first == '/' && expectsValue(sink)) {
      end = literals.patternEnd(offset);
    } else if (first == '<' && expectsValue(sink)) {
      kind = Tokens.Kind.TEXT;
      end = literals.elementEnd(offset);
    } else if (offset == 0 && sink.source().startsWith("#!")) {
      kind = Tokens.Kind.DIRECTIVE;
      end = sink.source().indexOf('\n');
    }
    if (end < 0) {
      return offset;
    }
    sink.add(kind, offset, end);
    return end;
  }

  private static boolean expectsValue(Tokens tokens) {
    int last = tokens.count() - 1;
    while (last >= 0 && tokens.isComment(last)) {
      last--;
    }
    if (last < 0) {
      return true;
    }
    if (tokens.symbol(last) == ')') {
      return closesCondition(tokens, last);
    }
    Tokens.Kind kind = tokens.kind(last);
    return (kind == Tokens.Kind.SYMBOL || kind == Tokens.Kind.KEYWORD)
        && ScriptLiterals.expectsValue(tokens.source(), tokens.end(last) - 1);
  }

  /** After {@code if (...)} a statement starts, so a slash there divides nothing. */
  private static boolean closesCondition(Tokens tokens, int closer) {
    int depth = 0;
    for (int at = closer; at > 0 && at > closer - 100; at--) {
      depth += tokens.symbol(at) == ')' ? 1 : tokens.symbol(at) == '(' ? -1 : 0;
      if (depth == 0) {
        return tokens.is(at - 1, "if") || tokens.is(at - 1, "while") || tokens.is(at - 1, "for");
      }
    }
    return false;
  }
}
