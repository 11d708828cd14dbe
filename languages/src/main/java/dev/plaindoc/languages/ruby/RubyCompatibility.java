package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import java.util.Optional;

/** What breaks code that calls a gem. */
final class RubyCompatibility implements CompatibilityRules {
  @Override
  public CallChecking callChecking() {
    return CallChecking.ARGUMENTS;
  }

  @Override
  public ArgumentPassing argumentPassing(Prototype prototype, int parameter) {
    Parameter found = prototype.parameters().get(parameter);
    String code = prototype.text().substring(found.start(), found.end());
    return code.startsWith(found.name() + ":") || code.startsWith("**") || code.startsWith("&")
        ? ArgumentPassing.BY_NAME
        : ArgumentPassing.BY_POSITION;
  }

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "self" -> Optional.of(ModifierEffect.NONE);
      case "attr_accessor" -> Optional.of(ModifierEffect.ENABLES);
      default -> Optional.empty();
    };
  }
}
