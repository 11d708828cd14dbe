package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import java.util.Optional;

/** What breaks code that calls a gem. */
final class RubyCompatibility implements CompatibilityRules {
  @Override
  public Checking checking() {
    return Checking.ARGUMENTS;
  }

  @Override
  public Passing passing(Prototype prototype, int parameter) {
    Parameter found = prototype.parameters().get(parameter);
    String code = prototype.text().substring(found.start(), found.end());
    return code.startsWith(found.name() + ":") || code.startsWith("**") || code.startsWith("&")
        ? Passing.BY_NAME
        : Passing.BY_POSITION;
  }

  @Override
  public Optional<Effect> effect(String word) {
    return switch (word) {
      case "self" -> Optional.of(Effect.NONE);
      case "attr_accessor" -> Optional.of(Effect.ENABLES);
      default -> Optional.empty();
    };
  }
}
