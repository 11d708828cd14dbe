package dev.plaindoc.languages.pascal;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Tokens;
import java.util.Locale;
import java.util.Optional;

/** Pascal, whose routines go on after their semicolon with directives such as {@code virtual}. */
public final class PascalLanguage implements LanguageModule, PrototypeRules {
  private static final String DIRECTIVES =
      " abstract assembler cdecl deprecated dispid dynamic experimental export external far final"
          + " forward inline interrupt message near overload override pascal platform register"
          + " reintroduce safecall static stdcall varargs virtual winapi ";

  @Override
  public String name() {
    return "Pascal";
  }

  @Override
  public Optional<PrototypeRules> prototypeRules() {
    return Optional.of(this);
  }

  @Override
  public int end(String topicType, Tokens tokens, int first, int ender) {
    int next = ender + 1;
    if (!topicType.equals("Function")
        || tokens.symbol(ender) != ';'
        || next + 1 >= tokens.count()) {
      return ender;
    }
    // A field may have the name of a directive.
    boolean declares = ":,=".indexOf(tokens.symbol(next + 1)) >= 0;
    String word = " " + tokens.text(next).toLowerCase(Locale.ROOT) + " ";
    return !declares && DIRECTIVES.contains(word) ? -1 : ender;
  }
}
