package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What breaks code that is written or compiled against a Java library. */
final class JavaCompatibility implements CompatibilityRules {
  private static final Pattern PROVIDED = Pattern.compile("\\b(?:default|static|private)\\b");

  private static final Pattern OF_OBJECT =
      Pattern.compile(
          "\\b(?:(?:hashCode|toString|finalize)\\(\\)|equals\\((?:@\\S+ |final )*Object \\w+\\))");

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "default", "synchronized", "native", "strictfp", "transient" ->
          Optional.of(ModifierEffect.NONE);
      case "open", "async", "readonly" -> Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    boolean closed = (" " + type.prototypeText()).contains(" sealed ");
    return !closed
        && (member.modifiers().contains(Modifier.ABSTRACT)
            || (type.type().has(TopicType.Flag.INTERFACE)
                && member.type().role() == Role.CALLABLE
                && !PROVIDED.matcher(member.prototypeText()).find()));
  }

  @Override
  public boolean hasImplicitConstructor() {
    return true;
  }

  @Override
  public boolean isInheritedByAll(Topic member) {
    return OF_OBJECT.matcher(member.prototypeText()).find();
  }

  @Override
  public boolean hasUniqueTypeNames() {
    return true;
  }
}
