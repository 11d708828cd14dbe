package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;

/** What breaks code that imports a Swift module. */
final class SwiftCompatibility implements CompatibilityRules {
  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "throws", "mutating", "MainActor" -> Optional.of(ModifierEffect.RESTRICTS);
      case "var", "nonisolated" -> Optional.of(ModifierEffect.ENABLES);
      case "let", "lazy", "convenience", "weak", "dynamic", "indirect", "required" ->
          Optional.of(ModifierEffect.NONE);
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    boolean variant =
        type.type().has(TopicType.Flag.ENUM) && member.prototypeText().matches("(?:.* )?case .*");
    boolean hasDefault = member.prototypeText().matches("(?:associatedtype|typealias) .* = .*");
    return variant || (member.modifiers().contains(Modifier.ABSTRACT) && !hasDefault);
  }
}
