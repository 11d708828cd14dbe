package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Treats a module's {@code #(...)} parameters, followed by its ports, as its parameters. */
final class PortRules implements PrototypeRules {
  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    boolean hasPorts =
        prototype.is(0, "module")
            || prototype.is(0, "program")
            || prototype.is(0, "checker")
            || (prototype.is(0, "interface") && !prototype.is(1, "class"));
    if (!hasPorts) {
      return Optional.empty();
    }
    List<Parameter> parameters = new ArrayList<>();
    int depth = 0;
    int opener = 0;
    for (int at = 0; at < prototype.count(); at++) {
      if (prototype.symbol(at) == '(' && depth++ == 0) {
        opener = at;
      } else if (prototype.symbol(at) == ')' && --depth == 0) {
        parameters.addAll(splitter.split(opener + 1, at));
      }
    }
    return Optional.of(parameters);
  }
}
