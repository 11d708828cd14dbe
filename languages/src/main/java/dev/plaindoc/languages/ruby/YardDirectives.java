package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.CodeTokens;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Declares the members that are made at run time, and that a comment states for YARD. */
final class YardDirectives {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "#\\s*+@!(method|attribute)\\s++(?:\\[[rw]++]\\s++)?(self\\.)?(\\w++[?!=]?)(.*)");

  private final CodeTokens code;
  private final boolean present;

  YardDirectives(CodeTokens code) {
    this.code = code;
    this.present = code.tokens().source().contains("@!");
  }

  /** Adds what the comments just before a position state, unless the code there defines it. */
  void declareBefore(int at, ClassBody body) {
    Tokens tokens = code.tokens();
    for (int token = at == 0 ? 0 : code.token(at - 1) + 1;
        present && token < code.token(at);
        token++) {
      Matcher directive = DIRECTIVE.matcher(tokens.text(token));
      if (directive.matches() && !isDefinedAt(at, directive.group(3))) {
        boolean method = directive.group(1).equals("method");
        boolean onSelf = directive.group(2) != null;
        String name = directive.group(3);
        Declaration.Builder member =
            Declaration.builder(
                    method ? "Function" : "Property",
                    name,
                    tokens.start(token) + directive.start(3))
                .scope(body.symbol)
                .visibility(body.internal ? Visibility.INTERNAL : body.visibility)
                .commentToken(token)
                .prototype(
                    method
                        ? "def "
                            + (onSelf ? "self." : "")
                            + name
                            + directive.group(4).stripTrailing()
                        : "");
        body.add(
            name, onSelf, onSelf || body.singleton ? member.modifier(Modifier.STATIC) : member);
      }
    }
  }

  private boolean isDefinedAt(int at, String name) {
    String word = name.replaceFirst("\\W$", "");
    return code.is(at, "def")
        ? code.is(at + 1, word) || code.is(at + 3, word)
        : code.is(at + 2, word) && code.text(at).startsWith("attr");
  }
}
