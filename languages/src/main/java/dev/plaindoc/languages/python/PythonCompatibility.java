package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Prototype;
import java.util.List;
import java.util.Optional;

/** What breaks code that calls a Python library. */
final class PythonCompatibility implements CompatibilityRules {
  @Override
  public CallChecking callChecking() {
    return CallChecking.ARGUMENTS;
  }

  @Override
  public ArgumentPassing argumentPassing(Prototype prototype, int parameter) {
    List<String> heads =
        prototype.parameters().stream()
            .map(each -> prototype.text().substring(each.start(), each.end()))
            .toList();
    if (heads.get(parameter).startsWith("**")
        || heads.subList(0, parameter).stream().anyMatch(head -> head.startsWith("*"))) {
      return ArgumentPassing.BY_NAME;
    }
    boolean receiver = parameter == 0 && heads.get(0).matches("self|cls");
    return receiver || heads.subList(parameter, heads.size()).contains("/")
        ? ArgumentPassing.BY_POSITION
        : ArgumentPassing.EITHER;
  }

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "abstractmethod" -> Optional.of(ModifierEffect.RESTRICTS);
      case "open", "static", "readonly", "sealed", "virtual" -> Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }
}
