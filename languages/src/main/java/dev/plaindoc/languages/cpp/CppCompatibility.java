package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.CompatibilityRules;
import java.util.Optional;

/** What breaks code that is compiled against a C or C++ library. */
final class CppCompatibility implements CompatibilityRules {
  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "constexpr", "noexcept" -> Optional.of(ModifierEffect.ENABLES);
      case "explicit" -> Optional.of(ModifierEffect.RESTRICTS);
      case "class", "friend", "mutable", "struct" -> Optional.of(ModifierEffect.NONE);
      case "open", "async", "readonly" -> Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  @Override
  public boolean hasImplicitConstructor() {
    return true;
  }
}
