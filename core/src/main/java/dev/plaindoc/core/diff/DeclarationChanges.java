package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.language.CompatibilityRules.ModifierEffect;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.diff.ComparedSignature.Aliases;
import dev.plaindoc.core.diff.TypeChanges.Flow;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares the signature and the visibility of a declaration in two versions. */
final class DeclarationChanges {
  private final TypeChanges types;
  private final ComparedSignature before;
  private final ComparedSignature after;
  private final ApiDeclaration earlier;
  private final ApiDeclaration later;
  private final ChangeReasons reasons = new ChangeReasons();

  private DeclarationChanges(TypeChanges types) {
    this.types = types;
    before = types.before();
    after = types.after();
    earlier = before.declared;
    later = after.declared;
  }

  /** Returns how a declaration has changed. */
  static ChangeReasons find(
      ApiDeclaration earlier, NameIndex oldVersion, ApiDeclaration later, NameIndex newVersion) {
    ChangeReasons reasons = new ChangeReasons();
    boolean unchanged =
        earlier.topic().code().equals(later.topic().code())
            && earlier.targets().equals(later.targets())
            && earlier.targets().values().stream().noneMatch(oldVersion::isHiddenAlias);
    if (!unchanged && !earlier.topic().code().isEmpty() && !later.topic().code().isEmpty()) {
      reasons =
          new DeclarationChanges(new TypeChanges(earlier, oldVersion, later, newVersion)).compare();
    }
    Visibility was = earlier.topic().visibility().orElse(Visibility.PUBLIC);
    Visibility is = later.topic().visibility().orElse(Visibility.PUBLIC);
    if (was != is && earlier.isVisible() && later.isVisible()) {
      reasons.add(is.compareTo(was) > 0, "is now " + is.name().toLowerCase(Locale.ROOT));
    }
    return reasons;
  }

  private ChangeReasons compare() {
    CallChecking checking = types.checking();
    boolean callable = later.is(TopicType.Role.CALLABLE);
    boolean type = later.is(TopicType.Role.CONTAINER);
    if (earlier.is(TopicType.Role.CALLABLE) != callable
        || earlier.is(TopicType.Role.CONTAINER) != type) {
      String kind = later.topic().type().displayName().toLowerCase(Locale.ROOT);
      return reasons.add(
          checking == CallChecking.TYPES ? Impact.BREAKING : Impact.UNKNOWN,
          "is now declared as: " + kind);
    }
    modifiers();
    if (!earlier.overloadKey().equals(later.overloadKey())
        && !earlier.topic().title().equals(later.topic().title())) {
      reasons.add(true, "is now called as " + later.topic().title());
    }
    boolean opaque =
        type && earlier.rules().isOpaque(earlier.topic(), types.oldVersion().topicsIn(earlier));
    // The parameters of a type that is no alias are those of its constructor.
    if (!opaque
        && (callable
            || (type
                && before.written.types(Role.DEFINITION).isEmpty()
                && checking != CallChecking.ARGUMENTS))) {
      new ParameterChanges(types, reasons).compare();
    }
    if (checking.compareTo(CallChecking.ARGUMENTS) > 0) {
      if (type && !opaque && !before.keyword().equals(after.keyword())) {
        reasons.add(
            checking == CallChecking.TYPES ? Impact.BREAKING : Impact.UNKNOWN,
            "is now declared as: "
                + (after.keyword().isEmpty() ? "another kind of type" : after.keyword()));
      }
      if (!opaque) {
        role(Role.RESULT, callable ? Flow.OUT : Flow.BOTH, callable ? "its result" : "its type");
      }
      role(Role.DEFINITION, Flow.BOTH, "its definition");
      receiver();
      typeParameters();
      parentArguments();
      exceptions();
    }
    String value = ComparedSignature.withoutLayout(before.written.value());
    if (!value.isEmpty()
        && !after.written.value().isEmpty()
        && !value.equals(ComparedSignature.withoutLayout(after.written.value()))) {
      reasons.add(false, "has another value");
    }
    return reasons;
  }

  private void role(Role role, Flow flow, String what) {
    // Where a result is left to inference, writing it out changes nothing.
    boolean inferred =
        role == Role.RESULT
            && later.rules().infersResults()
            && (before.written.result().isEmpty() || after.written.result().isEmpty());
    if (!inferred && !types.same(role)) {
      List<TypeExpr> now = after.written.types(role);
      reasons.add(
          types.impact(before.types(role, Aliases.ALL), after.types(role, Aliases.ALL), flow),
          what
              + (now.size() == 1 && !now.get(0).text().equals(text(before, role))
                  ? " is now " + now.get(0).text()
                  : " differs"));
    }
  }

  private static String text(ComparedSignature signature, Role role) {
    return signature.written.types(role).stream()
        .map(TypeExpr::text)
        .collect(Collectors.joining(", "));
  }

  /** A method that leaves its pointer for a value can be called on more than before. */
  private void receiver() {
    ComparedType old = before.types(Role.RECEIVER, Aliases.ALL);
    ComparedType now = after.types(Role.RECEIVER, Aliases.ALL);
    if (!types.same(Role.RECEIVER)) {
      boolean unwrapped = old.name().equals("*") && types.same(old.parts().get(0), now);
      reasons.add(
          unwrapped || old.isNone() ? Impact.COMPATIBLE : types.impact(old, now, Flow.IN),
          "its receiver differs");
    }
  }

  private void typeParameters() {
    if (types.same(Role.TYPE_PARAMETER) && types.same(Role.CONSTRAINT)) {
      return;
    }
    List<TypeExpr> old = before.written.types(Role.TYPE_PARAMETER);
    List<TypeExpr> now = after.written.types(Role.TYPE_PARAMETER);
    boolean clauses =
        !before.written.types(Role.CONSTRAINT).isEmpty() || !types.same(Role.CONSTRAINT);
    Impact impact = clauses || old.size() != now.size() ? Impact.UNKNOWN : Impact.COMPATIBLE;
    for (int i = 0; i < old.size() && old.size() == now.size() && !clauses; i++) {
      List<ComparedType> was = bounds(before, old.get(i));
      List<ComparedType> is = bounds(after, now.get(i));
      if (was.isEmpty() && !is.isEmpty() && types.checking() == CallChecking.TYPES) {
        // Some argument that fitted without a bound does not fit this one.
        reasons.add(true, now.get(i).name() + " now has a bound");
        return;
      }
      impact =
          is.isEmpty() || (!was.isEmpty() && types.same(was.get(0), is.get(0)))
              ? impact
              : Impact.UNKNOWN;
    }
    reasons.add(impact, "its type parameters differ");
  }

  private static List<ComparedType> bounds(ComparedSignature signature, TypeExpr parameter) {
    // A default is no bound, and one with a question mark lifts a bound that is implied.
    return signature.of(parameter, Aliases.ALL).parts().stream()
        .filter(part -> !part.name().equals("=") && !part.name().equals("?"))
        .toList();
  }

  /** Parents that come and go are judged with the ancestors. */
  private void parentArguments() {
    List<TypeExpr> parents = after.written.types(Role.PARENT);
    for (TypeExpr written : before.written.types(Role.PARENT)) {
      ComparedType old = before.of(written, Aliases.ALL);
      List<TypeExpr> namesakes =
          parents.stream()
              .filter(parent -> after.of(parent, Aliases.ALL).name().equals(old.name()))
              .toList();
      if (!namesakes.isEmpty()
          && namesakes.stream()
              .noneMatch(
                  parent ->
                      types.same(
                          aliases -> before.of(written, aliases),
                          aliases -> after.of(parent, aliases)))) {
        boolean raw = old.parts().size() != namesakes.get(0).parts().size();
        reasons.add(
            raw || types.checking() != CallChecking.TYPES ? Impact.UNKNOWN : Impact.BREAKING,
            "its parent "
                + written.text()
                + " is now "
                + (written.text().equals(namesakes.get(0).text())
                    ? "another type"
                    : namesakes.get(0).text()));
      }
    }
  }

  private void exceptions() {
    Set<String> old = thrown(before);
    Set<String> now = thrown(after);
    if (!old.equals(now)) {
      reasons.add(
          Impact.UNKNOWN, "it declares other exceptions, which breaks callers if they are checked");
    }
  }

  private static Set<String> thrown(ComparedSignature signature) {
    return signature.written.types(Role.THROWN).stream()
        .map(type -> signature.of(type, Aliases.ALL).key(false))
        .collect(Collectors.toSet());
  }

  private void modifiers() {
    Map<String, ModifierEffect> old = before.modifiers();
    Map<String, ModifierEffect> now = after.modifiers();
    ApiDeclaration type =
        earlier.is(TopicType.Role.CONTAINER)
            ? earlier
            : earlier.is(TopicType.Role.CALLABLE) ? types.oldVersion().holderOf(earlier) : null;
    boolean closed = type != null && !types.oldVersion().isExtensible(type);
    now.forEach(
        (word, effect) -> {
          if (!old.containsKey(word)) {
            reasons.add(
                effect != ModifierEffect.ENABLES
                    && !(effect == ModifierEffect.RESTRICTS_HEIRS && closed),
                "is now " + word);
          }
        });
    old.forEach(
        (word, effect) -> {
          if (!now.containsKey(word)) {
            reasons.add(
                effect == ModifierEffect.ENABLES || effect == ModifierEffect.CHANGES,
                "is no longer " + word);
          }
        });
  }
}
