package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import java.util.List;
import java.util.Optional;

/** What breaks code that uses a crate. */
final class RustCompatibility implements CompatibilityRules {
  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "unsafe", "non_exhaustive" -> Optional.of(ModifierEffect.RESTRICTS);
      case "const" -> Optional.of(ModifierEffect.ENABLES);
      case "pub", "default" -> Optional.of(ModifierEffect.NONE);
      case "open", "final", "sealed", "abstract", "readonly", "virtual", "static" ->
          Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    if (type.type().has(TopicType.Flag.INTERFACE)
        || type.prototypeText().contains("non_exhaustive")) {
      return member.modifiers().contains(Modifier.ABSTRACT);
    }
    if (member.type().role() == Role.VARIABLE) {
      // A struct whose fields are all public can be written out in full.
      return members.stream()
          .noneMatch(
              old ->
                  old.type().role() == Role.VARIABLE
                      && old.visibility().orElse(Visibility.PUBLIC) != Visibility.PUBLIC);
    }
    return type.type().has(TopicType.Flag.ENUM)
        && member.type().role() == Role.CONSTANT
        && !member.prototypeText().contains("const ");
  }

  /** Nobody else can build a struct that has a private field, or match on one with no others. */
  @Override
  public boolean isOpaque(Topic type, List<Topic> members) {
    String code = type.prototypeText();
    int tuple = code.indexOf('(', code.indexOf("struct "));
    List<Topic> fields =
        members.stream().filter(each -> each.type().role() == Role.VARIABLE).toList();
    return type.type().name().equals("Struct")
        && (fields.isEmpty()
            ? tuple > 0 && code.indexOf("pub ", tuple) < 0 && !code.startsWith("()", tuple)
            : fields.stream()
                .allMatch(
                    each -> each.visibility().orElse(Visibility.PUBLIC) != Visibility.PUBLIC));
  }
}
