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
  public Passing passing(Prototype prototype, int parameter) {
    return Passing.EITHER;
  }

  @Override
  public Optional<Effect> effect(String word) {
    return switch (word) {
      case "async", "partial", "new", "unsafe" -> Optional.of(Effect.NONE);
      case "required" -> Optional.of(Effect.RESTRICTS);
      default -> CompatibilityRules.super.effect(word);
    };
  }

  /** A prototype does not tell whether a member of an interface has a body; few have. */
  @Override
  public boolean obliges(Topic member, Topic type, List<Topic> members) {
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
  public boolean isUniversal(Topic member) {
    return code(member).contains("override ")
        && Set.of("ToString", "Equals", "GetHashCode").contains(member.title());
  }

  private static String code(Topic topic) {
    return topic.prototype().map(Prototype::text).orElse("");
  }
}
