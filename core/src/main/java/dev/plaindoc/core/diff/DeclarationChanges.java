package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.language.CompatibilityRules.ModifierEffect;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares the prototypes and the visibility of a declaration in two versions. */
final class DeclarationChanges {
  private DeclarationChanges() {}

  /**
   * Returns how a declaration has changed. Each version is given with the type that it is a member
   * of.
   */
  static ChangeReasons find(
      ApiDeclaration earlier,
      @Nullable ApiDeclaration oldOwner,
      ApiDeclaration later,
      @Nullable ApiDeclaration newOwner) {
    ChangeReasons reasons = new ChangeReasons();
    Visibility was = earlier.topic().visibility().orElse(Visibility.PUBLIC);
    Visibility is = later.topic().visibility().orElse(Visibility.PUBLIC);
    if (was != is && earlier.isVisible() && later.isVisible()) {
      reasons.add(is.compareTo(was) > 0, "is now " + is.name().toLowerCase(Locale.ROOT));
    }
    CallChecking checking = later.rules().callChecking();
    if (earlier.is(Role.CALLABLE) != later.is(Role.CALLABLE)
        || earlier.is(Role.CONTAINER) != later.is(Role.CONTAINER)) {
      String kind = later.topic().type().displayName().toLowerCase(Locale.ROOT);
      return reasons.add(
          checking == CallChecking.TYPES ? Impact.BREAKING : Impact.UNKNOWN,
          "is now declared as: " + kind);
    }
    if (earlier.topic().code().isEmpty()
        || later.topic().code().isEmpty()
        || earlier.topic().code().equals(later.topic().code())) {
      return reasons;
    }
    PrototypeParts before = new PrototypeParts(earlier, oldOwner);
    PrototypeParts after = new PrototypeParts(later, newOwner);
    modifiers(before, after, isFinal(oldOwner) && later.is(Role.CALLABLE), reasons);
    if (!earlier.overloadKey().equals(later.overloadKey())
        && !earlier.topic().title().equals(later.topic().title())) {
      reasons.add(true, "is now called as " + later.topic().title());
    }
    ParameterChanges.find(earlier, before, later, after, reasons);
    boolean hinted = checking.compareTo(CallChecking.ARGUMENTS) <= 0;
    if (!before.type.equals(after.type) && !hinted) {
      String what =
          later.is(Role.CALLABLE)
              ? "its result or its type parameters differ"
              : later.is(Role.CONTAINER)
                  ? "its kind, definition or type parameters differ"
                  : "its type differs";
      // New bounds or type parameters may or may not fit the arguments that callers give.
      boolean onlyGenerics = withoutGenerics(before.type).equals(withoutGenerics(after.type));
      reasons.add(onlyGenerics ? Impact.UNKNOWN : ParameterChanges.ofTypeChange(checking), what);
    }
    if (!before.exceptions.equals(after.exceptions)) {
      reasons.add(
          Impact.UNKNOWN, "it declares other exceptions, which breaks callers if they are checked");
    }
    if (!before.value.isEmpty() && !after.value.isEmpty() && !before.value.equals(after.value)) {
      reasons.add(false, "has another value");
    }
    return reasons;
  }

  private static String withoutGenerics(String type) {
    return type.replaceAll("(?:^| )< .* >| where .*", "").strip();
  }

  private static boolean isFinal(@Nullable ApiDeclaration type) {
    return type != null && new PrototypeParts(type, null).modifiers.containsKey("final");
  }

  private static void modifiers(
      PrototypeParts before, PrototypeParts after, boolean inFinalType, ChangeReasons reasons) {
    after.modifiers.forEach(
        (word, effect) -> {
          if (!before.modifiers.containsKey(word)) {
            reasons.add(
                effect != ModifierEffect.ENABLES && !(inFinalType && word.equals("final")),
                "is now " + word);
          }
        });
    before.modifiers.forEach(
        (word, effect) -> {
          if (!after.modifiers.containsKey(word)) {
            reasons.add(effect != ModifierEffect.RESTRICTS, "is no longer " + word);
          }
        });
  }
}
