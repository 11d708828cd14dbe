package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What breaks code that uses a C# library. */
final class CSharpCompatibility implements CompatibilityRules {
  @Override
  public ArgumentPassing argumentPassing(Prototype prototype, int parameter) {
    return ArgumentPassing.EITHER;
  }

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "async", "partial", "new", "unsafe" -> Optional.of(ModifierEffect.NONE);
      case "required" -> Optional.of(ModifierEffect.RESTRICTS);
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  /** A member of an interface counts as abstract: its prototype does not show a default body. */
  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    return member.modifiers().contains(Modifier.ABSTRACT)
        || (type.type().has(TopicType.Flag.INTERFACE)
            && member.type().role() != Role.CONTAINER
            && !member.modifiers().contains(Modifier.STATIC));
  }

  @Override
  public boolean hasImplicitConstructor() {
    return true;
  }

  @Override
  public boolean isInheritedByAll(Topic member) {
    return member.prototypeText().contains("override ")
        && Set.of("ToString", "Equals", "GetHashCode").contains(member.title());
  }

  @Override
  public boolean hasUniqueTypeNames() {
    return true;
  }
}
