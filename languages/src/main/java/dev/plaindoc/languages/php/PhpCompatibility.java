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
  public CallChecking callChecking() {
    return CallChecking.LOOSE_TYPES;
  }

  @Override
  public ArgumentPassing argumentPassing(Prototype prototype, int parameter) {
    return ArgumentPassing.EITHER;
  }

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "var" -> Optional.of(ModifierEffect.NONE);
      case "open", "async" -> Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    return member.modifiers().contains(Modifier.ABSTRACT)
        || (type.type().has(TopicType.Flag.INTERFACE) && member.type().role() == Role.CALLABLE);
  }

  @Override
  public boolean hasUniqueTypeNames() {
    return true;
  }

  /** Scalars are converted into one another unless a file asks for strict types. */
  @Override
  public boolean isCatchAll(String primitive) {
    return !primitive.equals("null") && !primitive.equals("array");
  }
}
