package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Optional;

/** Takes the ports of a module for its parameters, or else what stands in its {@code #(...)}. */
final class PortRules implements PrototypeRules {
  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int last = prototype.count() - 1;
    boolean hasPorts =
        prototype.is(0, "module")
            || prototype.is(0, "program")
            || prototype.is(0, "checker")
            || (prototype.is(0, "interface") && !prototype.is(1, "class"));
    int depth = 0;
    for (int at = last; hasPorts && prototype.symbol(last) == ')' && at > 0; at--) {
      depth += prototype.symbol(at) == ')' ? 1 : prototype.symbol(at) == '(' ? -1 : 0;
      if (depth == 0) {
        return Optional.of(splitter.split(at + 1, last));
      }
    }
    return Optional.empty();
  }
}
