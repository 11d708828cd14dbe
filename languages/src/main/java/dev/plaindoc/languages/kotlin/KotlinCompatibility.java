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
  public Passing passing(Prototype prototype, int parameter) {
    return Passing.EITHER;
  }

  @Override
  public Optional<Effect> effect(String word) {
    return switch (word) {
      case "operator", "infix", "data", "const", "var" -> Optional.of(Effect.ENABLES);
      case "suspend" -> Optional.of(Effect.CHANGES);
      case "expect", "actual", "tailrec", "external", "lateinit", "val" -> Optional.of(Effect.NONE);
      case "static", "async" -> Optional.empty();
      default -> CompatibilityRules.super.effect(word);
    };
  }

  @Override
  public boolean obliges(Topic member, Topic type, List<Topic> members) {
    return !code(type).contains("sealed ") && member.modifiers().contains(Modifier.ABSTRACT);
  }

  private static String code(Topic topic) {
    return topic.prototype().map(Prototype::text).orElse("");
  }
}
