package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.language.CompatibilityRules.ArgumentPassing;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/** Compares two lists of parameters by the calls that each accepts. */
final class ParameterChanges {

  /**
   * A parameter as a caller sees it.
   *
   * @param variadic whether it takes any number of arguments
   * @param value its default, or an empty string
   */
  private record Slot(
      String name,
      Parameter parameter,
      String value,
      ArgumentPassing passing,
      boolean variadic,
      boolean optional) {}

  private final TypeChanges types;
  private final CallChecking checking;
  private final ChangeReasons reasons;

  ParameterChanges(TypeChanges types, ChangeReasons reasons) {
    this.types = types;
    this.checking = types.checking();
    this.reasons = reasons;
  }

  private static List<Slot> slots(ComparedSignature signature) {
    List<Slot> slots = new ArrayList<>();
    List<Parameter> parameters = signature.written.parameters();
    Prototype prototype = signature.declared.topic().prototype().orElseThrow();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      String code = prototype.text().substring(parameter.start(), parameter.end());
      // A lone star or slash only says how its neighbours are passed.
      if (!code.equals("*") && !code.equals("/")) {
        slots.add(
            new Slot(
                parameter.name().isEmpty() ? Integer.toString(i + 1) : parameter.name(),
                parameter,
                ComparedSignature.withoutLayout(parameter.defaultValue().orElse("")),
                signature.declared.rules().argumentPassing(prototype, i),
                parameter.isVariadic(),
                parameter.isOptional()));
      }
    }
    return slots;
  }

  void compare() {
    List<Slot> before = slots(types.before());
    List<Slot> after = slots(types.after());
    List<Slot> left = new ArrayList<>(after);
    List<Slot> oldPositions =
        before.stream().filter(slot -> slot.passing != ArgumentPassing.BY_NAME).toList();
    List<Slot> newPositions =
        after.stream().filter(slot -> slot.passing != ArgumentPassing.BY_NAME).toList();
    for (Slot old : before) {
      int position = oldPositions.indexOf(old);
      Slot same =
          after.stream()
              .filter(slot -> slot.name.equals(old.name) && left.contains(slot))
              .findFirst()
              .orElse(null);
      Slot inPlace =
          position >= 0 && position < newPositions.size() ? newPositions.get(position) : null;
      boolean renamed =
          inPlace != null && before.stream().noneMatch(slot -> slot.name.equals(inPlace.name));
      Slot now = same != null ? same : renamed ? inPlace : null;
      if (now == null) {
        removed(old, after);
      } else {
        left.remove(now);
        if (position >= 0 && newPositions.indexOf(now) != position && !old.variadic) {
          reasons.add(
              true,
              old.name
                  + (now.passing == ArgumentPassing.BY_NAME
                      ? " must now be passed by name"
                      : " has moved"));
        }
        changed(old, now);
      }
    }
    for (Slot added : left) {
      Impact impact =
          added.optional
              ? Impact.COMPATIBLE
              : checking == CallChecking.NOTHING ? Impact.UNKNOWN : Impact.BREAKING;
      reasons.add(
          impact, "has the new " + (added.optional ? "optional " : "") + "parameter " + added.name);
    }
  }

  private void removed(Slot old, List<Slot> after) {
    boolean absorbed =
        checking == CallChecking.NOTHING
            || (checking != CallChecking.TYPES && after.stream().anyMatch(Slot::variadic));
    reasons.add(
        absorbed ? Impact.UNKNOWN : Impact.BREAKING, "no longer has the parameter " + old.name);
  }

  private void changed(Slot old, Slot now) {
    if (old.passing != ArgumentPassing.BY_POSITION && !old.variadic) {
      if (!old.name.equals(now.name)) {
        reasons.add(true, old.name + " is now called " + now.name);
      } else if (now.passing == ArgumentPassing.BY_POSITION) {
        reasons.add(true, old.name + " can no longer be passed by name");
      }
    }
    type(old, now);
    if (old.variadic && !now.variadic) {
      reasons.add(true, now.name + " no longer takes any number of arguments");
    } else if (old.optional != now.optional) {
      Impact impact =
          now.optional
              ? Impact.COMPATIBLE
              : checking == CallChecking.NOTHING ? Impact.UNKNOWN : Impact.BREAKING;
      reasons.add(impact, now.name + (now.optional ? " is now optional" : " is now required"));
    } else if (!old.value.equals(now.value)) {
      reasons.add(false, now.name + " has another default");
    }
  }

  private void type(Slot old, Slot now) {
    ComparedType was = types.before().typeOf(old.parameter, ComparedSignature.Aliases.ALL);
    ComparedType is = types.after().typeOf(now.parameter, ComparedSignature.Aliases.ALL);
    boolean hintAdded =
        checking.compareTo(CallChecking.ARGUMENTS) <= 0 && (was.isNone() || is.isNone());
    if (!hintAdded
        && !types.same(
            aliases -> types.before().typeOf(old.parameter, aliases),
            aliases -> types.after().typeOf(now.parameter, aliases))) {
      boolean spread =
          was.name().equals("[]")
              && is.name().equals("...")
              && types.same(was.parts().get(0), is.parts().get(0));
      String text = now.parameter.typeExpr().map(TypeExpr::text).orElse("any");
      boolean respelled = !old.parameter.typeExpr().map(TypeExpr::text).orElse("").equals(text);
      reasons.add(
          spread ? Impact.COMPATIBLE : types.impact(was, is, TypeChanges.Flow.IN),
          "the type of " + now.name + (respelled ? " is now " + text : " differs"));
    }
  }
}
