package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.language.CompatibilityRules.ArgumentPassing;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares two lists of parameters by the calls that each accepts. */
final class ParameterChanges {
  private static final Pattern VARIADIC =
      Pattern.compile("^(?:\\*|&\\w++$|vararg |params )|\\.\\.\\.");

  /**
   * A parameter as a caller sees it.
   *
   * @param variadic whether it takes any number of arguments
   * @param value its default, or an empty string
   */
  private record Slot(
      String name,
      String type,
      String written,
      String value,
      ArgumentPassing passing,
      boolean variadic,
      boolean optional) {}

  private final CallChecking checking;
  private final ChangeReasons reasons;

  private ParameterChanges(CallChecking checking, ChangeReasons reasons) {
    this.checking = checking;
    this.reasons = reasons;
  }

  static void find(
      ApiDeclaration earlier,
      PrototypeParts before,
      ApiDeclaration later,
      PrototypeParts after,
      ChangeReasons reasons) {
    new ParameterChanges(later.rules().callChecking(), reasons)
        .compare(slots(earlier, before), slots(later, after));
  }

  /** Returns what it does to callers if a type is replaced. */
  static Impact ofTypeChange(CallChecking checking) {
    return switch (checking) {
      case TYPES -> Impact.BREAKING;
      case LOOSE_TYPES -> Impact.UNKNOWN;
      default -> Impact.COMPATIBLE;
    };
  }

  private static List<Slot> slots(ApiDeclaration declared, PrototypeParts parts) {
    List<Slot> slots = new ArrayList<>();
    List<Parameter> parameters = declared.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      String code = declared.topic().code().substring(parameter.start(), parameter.end());
      String head = code.replaceFirst("(?s)=.*", "").strip();
      // A lone star or slash only says how its neighbours are passed.
      if (!head.equals("*") && !head.equals("/")) {
        String value = parts.normalized(parameter.defaultValue().orElse(""));
        boolean variadic =
            VARIADIC.matcher(head.replaceFirst("(?s)(?<=\\w): .*", "")).find()
                || head.endsWith("...");
        ArgumentPassing passing =
            declared.rules().argumentPassing(declared.topic().prototype().orElseThrow(), i);
        String name = parameter.name().isEmpty() ? Integer.toString(i + 1) : parameter.name();
        boolean optional = variadic || !value.isEmpty() || head.contains(name + "?");
        slots.add(
            new Slot(
                name,
                parts.typeOf(parameter),
                parameter.type().orElse(""),
                value,
                passing,
                variadic,
                optional));
      }
    }
    return slots;
  }

  private void compare(List<Slot> before, List<Slot> after) {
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

  /** A type variable, a wildcard or an optional type may still take what callers pass. */
  private static boolean isMoreGeneral(String type, String former) {
    return Stream.of("#", "?", "impl ", "some ")
        .anyMatch(sign -> type.contains(sign) && !former.contains(sign));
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
    boolean hintAdded =
        checking.compareTo(CallChecking.ARGUMENTS) <= 0
            && (old.type.isEmpty() || now.type.isEmpty());
    if (!old.type.equals(now.type) && !hintAdded) {
      boolean widened = now.type.isEmpty() || now.type.equals(old.type.replace("[ ]", ". . ."));
      reasons.add(
          widened
              ? Impact.COMPATIBLE
              : checking == CallChecking.TYPES && isMoreGeneral(now.type, old.type)
                  ? Impact.UNKNOWN
                  : ofTypeChange(checking),
          "the type of " + now.name + " is now " + (now.written.isEmpty() ? "any" : now.written));
    }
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
}
