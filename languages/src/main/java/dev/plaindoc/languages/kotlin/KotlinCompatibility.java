package dev.plaindoc.languages.kotlin;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import java.util.List;
import java.util.Optional;

/** What breaks code that uses a Kotlin library. */
final class KotlinCompatibility implements CompatibilityRules {
  @Override
  public ArgumentPassing argumentPassing(Prototype prototype, int parameter) {
    return ArgumentPassing.EITHER;
  }

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "operator", "infix", "data", "const", "var" -> Optional.of(ModifierEffect.ENABLES);
      case "suspend" -> Optional.of(ModifierEffect.CHANGES);
      case "expect", "actual", "tailrec", "external", "lateinit", "val" ->
          Optional.of(ModifierEffect.NONE);
      case "static", "async" -> Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    return !type.prototypeText().contains("sealed ")
        && member.modifiers().contains(Modifier.ABSTRACT);
  }

  @Override
  public boolean hasUniqueTypeNames() {
    return true;
  }

  @Override
  public boolean infersResults() {
    return true;
  }
}
