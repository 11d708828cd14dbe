package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What breaks code that imports a package of JavaScript or TypeScript. */
final class ScriptCompatibility implements CompatibilityRules {
  private final CallChecking checking;

  ScriptCompatibility(CallChecking checking) {
    this.checking = checking;
  }

  @Override
  public CallChecking callChecking() {
    return checking;
  }

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return switch (word) {
      case "export", "default", "declare", "async", "function", "const", "let", "var" ->
          Optional.of(ModifierEffect.NONE);
      case "open", "final", "sealed", "virtual" -> Optional.empty();
      default -> CompatibilityRules.super.modifierEffect(word);
    };
  }

  /** Implementations break on a new abstract member, or a required one of an interface. */
  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    return member.modifiers().contains(Modifier.ABSTRACT)
        || (type.type().has(TopicType.Flag.INTERFACE)
            && !member.prototypeText().contains(member.title() + "?"));
  }

  @Override
  public boolean infersResults() {
    return true;
  }

  @Override
  public boolean isCatchAll(String primitive) {
    return Set.of("any", "unknown", "object", "void").contains(primitive);
  }
}
