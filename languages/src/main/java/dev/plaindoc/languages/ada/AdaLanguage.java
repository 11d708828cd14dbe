package dev.plaindoc.languages.ada;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Optional;

/** Ada, where a subprogram's name may be a string and parentheses also constrain types. */
public final class AdaLanguage implements LanguageModule, PrototypeRules {
  @Override
  public String name() {
    return "Ada";
  }

  @Override
  public Optional<PrototypeRules> prototypeRules() {
    return Optional.of(this);
  }

  /** Takes the first parentheses that hold a colon, which an index or a constraint lacks. */
  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int depth = 0;
    int open = -1;
    boolean typed = false;
    for (int token = 0; token < prototype.count(); token++) {
      char symbol = prototype.symbol(token);
      if (symbol == '(' && depth++ == 0) {
        open = token;
      } else if (symbol == ')' && --depth == 0 && typed) {
        return Optional.of(splitter.split(open + 1, token));
      }
      typed |= symbol == ':' && depth == 1;
    }
    return Optional.of(List.of());
  }
}
