package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The types that stand in place of the variables of one declaration.
 *
 * @param owner what declares the variables; null for those of a function type or a computed type
 */
record Substitution(@Nullable Declared owner, Map<String, TypeExpr> values) {
  static final Substitution NONE = new Substitution(null, Map.of());

  /** A type that grows past this, as one that doubles in each of a chain of aliases, is unknown. */
  private static final int LONGEST_TYPE = 4000;

  /** Pairs a declaration's variables with some arguments, and the rest with their defaults. */
  static Substitution of(Declared owner, List<TypeExpr> arguments) {
    if (owner.variables().isEmpty()) {
      return NONE;
    }
    List<TypeExpr> declared = owner.signature().types(Signature.Role.TYPE_PARAMETER);
    Substitution found = new Substitution(owner, new HashMap<>());
    for (int i = 0; i < declared.size(); i++) {
      TypeExpr fallback = i < arguments.size() ? null : BoundTypes.defaultOf(declared.get(i));
      if (i < arguments.size() || fallback != null) {
        found.values.put(
            declared.get(i).name(), fallback == null ? arguments.get(i) : found.apply(fallback));
      }
    }
    return found;
  }

  TypeExpr apply(TypeExpr type) {
    return values.isEmpty()
        ? type
        : replace(
            type,
            node ->
                node.kind() == Kind.VARIABLE && Objects.equals(BoundTypes.target(node), owner)
                    ? values.get(node.name())
                    : null);
  }

  /** Returns a type in which each node for which a function gives another is replaced by that. */
  @SuppressWarnings("ReferenceEquality")
  static TypeExpr replace(TypeExpr type, Function<TypeExpr, @Nullable TypeExpr> change) {
    TypeExpr other = change.apply(type);
    if (other != null || type.parts().isEmpty()) {
      return other != null ? other : type;
    }
    boolean binds =
        type.kind() == Kind.INTERSECTION
            || (type.kind() == Kind.WRAPPER && !type.name().equals("()"));
    List<TypeExpr> parts = new ArrayList<>(type.parts().size());
    boolean changed = false;
    int length = 0;
    for (TypeExpr part : type.parts()) {
      TypeExpr next = replace(part, change);
      boolean loose =
          next.kind() == Kind.FUNCTION || (next.kind() == Kind.UNION && next.parts().size() > 1);
      changed |= next != part;
      length += next.text().length();
      parts.add(
          binds && loose && next != part
              ? BoundTypes.join(Kind.WRAPPER, "()", "(", List.of(next), "", ")")
              : next);
    }
    return !changed ? type : length > LONGEST_TYPE ? BoundTypes.UNKNOWN : type.withParts(parts);
  }
}
