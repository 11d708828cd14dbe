package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.CompatibilityRules;
import java.util.Optional;

/** What breaks code that is compiled against a C or C++ library. */
final class CppCompatibility implements CompatibilityRules {
  @Override
  public Optional<Effect> effect(String word) {
    return switch (word) {
      case "constexpr", "noexcept" -> Optional.of(Effect.ENABLES);
      case "explicit" -> Optional.of(Effect.RESTRICTS);
      case "friend", "mutable" -> Optional.of(Effect.NONE);
      case "open", "async", "readonly" -> Optional.empty();
      default -> CompatibilityRules.super.effect(word);
    };
  }

  @Override
  public boolean hasImplicitConstructor() {
    return true;
  }
}
