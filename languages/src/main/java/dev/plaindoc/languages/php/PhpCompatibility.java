package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import java.util.List;
import java.util.Optional;

/** What breaks code that uses a PHP library. */
final class PhpCompatibility implements CompatibilityRules {
  @Override
  public Checking checking() {
    return Checking.LOOSE_TYPES;
  }

  @Override
  public Passing passing(Prototype prototype, int parameter) {
    return Passing.EITHER;
  }

  @Override
  public Optional<Effect> effect(String word) {
    return switch (word) {
      case "var" -> Optional.of(Effect.NONE);
      case "open", "async" -> Optional.empty();
      default -> CompatibilityRules.super.effect(word);
    };
  }

  @Override
  public boolean obliges(Topic member, Topic type, List<Topic> members) {
    return member.modifiers().contains(Modifier.ABSTRACT)
        || (type.type().has(TopicType.Flag.INTERFACE) && member.type().role() == Role.CALLABLE);
  }
}
