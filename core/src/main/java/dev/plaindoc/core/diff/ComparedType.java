package dev.plaindoc.core.diff;

import dev.plaindoc.api.model.TypeExpr.Kind;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * A type without what is only spelling: spaces, qualifiers, parentheses, the order of a union, and
 * the names of type variables and of parameters.
 *
 * @param target the full name of what a name stands for; empty if that is unknown
 */
record ComparedType(Kind kind, String name, List<String> target, List<ComparedType> parts) {
  /** Stands where no type is written. */
  static final ComparedType NONE = new ComparedType(Kind.OPAQUE, "", List.of(), List.of());

  boolean isNone() {
    return equals(NONE);
  }

  /** Returns whether two types are the same, given a test for two known targets. */
  boolean matches(ComparedType other, BiPredicate<List<String>, List<String>> sameTarget) {
    if (isOpen() || other.isOpen()) {
      return true;
    }
    boolean known = !target.isEmpty() && !other.target.isEmpty();
    boolean same =
        kind == other.kind
            && parts.size() == other.parts.size()
            && (known ? sameTarget.test(target, other.target) : name.equals(other.name));
    for (int i = 0; same && i < parts.size(); i++) {
      same = parts.get(i).matches(other.parts.get(i), sameTarget);
    }
    return same;
  }

  /** A variable that has no position, as in {@code 1#0}, may stand for any type in an heir. */
  private boolean isOpen() {
    return kind == Kind.VARIABLE && !name.contains("#");
  }

  /** Returns the members of a union. An optional type is one of its content and of nothing. */
  List<ComparedType> choices() {
    if (kind == Kind.WRAPPER && name.equals("?") && parts.size() == 1) {
      return List.of(parts.get(0), new ComparedType(Kind.PRIMITIVE, "null", List.of(), List.of()));
    }
    return kind == Kind.UNION ? parts : List.of(this);
  }

  /** Returns a text that is equal for types that match, with full names where they are known. */
  String key(boolean qualified) {
    StringJoiner key =
        new StringJoiner(
            ",", (qualified && !target.isEmpty() ? target.toString() : name) + "<", ">");
    parts.forEach(part -> key.add(part.key(qualified)));
    return key.toString();
  }

  /** Returns a key without type arguments, in which any variable is spelled as given. */
  String erased(String variable) {
    return switch (kind) {
      case NAME -> name;
      case VARIABLE -> variable.isEmpty() ? name : variable;
      case WRAPPER ->
          parts.stream().map(part -> part.erased(variable)).collect(Collectors.joining())
              + name.replace("...", "[]");
      default -> key(false);
    };
  }
}
