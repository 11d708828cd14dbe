package dev.plaindoc.core.resolve.types;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds and takes apart bound types. */
final class BoundTypes {
  /** Starts the text of what cannot be shown: an unknown type, or an operation of inference. */
  static final String UNSHOWN = "%";

  static final TypeExpr UNKNOWN = TypeExpr.of(Kind.OPAQUE, "", UNSHOWN, 0, List.of());

  private BoundTypes() {}

  static @Nullable Declared target(TypeExpr type) {
    return (Declared) type.target().orElse(null);
  }

  static boolean is(TypeExpr type, String operation) {
    return type.kind() == Kind.OPERATION && type.name().equals(operation);
  }

  static TypeExpr join(
      Kind kind, String name, String before, List<TypeExpr> parts, String between, String after) {
    StringBuilder text = new StringBuilder(before);
    List<TypeExpr> placed = new ArrayList<>(parts.size());
    for (TypeExpr part : parts) {
      placed.add(part.movedTo(text.append(placed.isEmpty() ? "" : between).length()));
      text.append(part.text());
    }
    return TypeExpr.of(kind, name, text.append(after).toString(), 0, placed);
  }

  static TypeExpr union(List<TypeExpr> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : join(Kind.UNION, "", parts.isEmpty() ? UNSHOWN : "", parts, " | ", "");
  }

  static TypeExpr literal(String text) {
    return TypeExpr.of(Kind.LITERAL, '"' + text + '"', '"' + text + '"', 0, List.of());
  }

  /** Returns a declared type with some arguments. */
  static TypeExpr name(Declared type, List<TypeExpr> arguments) {
    String name = type.simpleName();
    boolean plain = arguments.isEmpty();
    return join(Kind.NAME, name, plain ? name : name + "<", arguments, ", ", plain ? "" : ">")
        .boundTo(Kind.NAME, type);
  }

  /** Returns a declared type with its own variables as arguments. */
  static TypeExpr generic(Declared type) {
    List<TypeExpr> variables = new ArrayList<>();
    for (String name : type.variables()) {
      variables.add(TypeExpr.of(Kind.NAME, name, name, 0, List.of()).boundTo(Kind.VARIABLE, type));
    }
    return name(type, variables);
  }

  static @Nullable TypeExpr defaultOf(TypeExpr parameter) {
    TypeExpr last = Iterables.getLast(parameter.parts(), null);
    return last != null && isDefault(last) ? last.parts().get(0) : null;
  }

  static @Nullable TypeExpr boundOf(TypeExpr parameter) {
    return parameter.parts().isEmpty() || isDefault(parameter.parts().get(0))
        ? null
        : parameter.parts().get(0);
  }

  private static boolean isDefault(TypeExpr part) {
    return part.kind() == Kind.WRAPPER && part.name().equals("=");
  }

  /** Returns the bound of a variable that a declaration has. */
  static @Nullable TypeExpr boundOfVariable(TypeExpr variable) {
    Declared owner = target(variable);
    for (TypeExpr parameter :
        owner == null
            ? List.<TypeExpr>of()
            : owner.signature().types(Signature.Role.TYPE_PARAMETER)) {
      if (parameter.name().equals(variable.name())) {
        return boundOf(parameter);
      }
    }
    return null;
  }

  /** Returns what an alias stands for, with its arguments in place; null for any other type. */
  static @Nullable TypeExpr unalias(TypeExpr type) {
    if (type.kind() == Kind.WRAPPER && type.name().equals("()")) {
      return type.parts().get(0);
    }
    Declared alias = type.kind() == Kind.NAME ? target(type) : null;
    TopicShape shape = alias == null ? null : alias.shape();
    if (alias == null || shape == null || shape.type().scope() == TopicType.Scope.START) {
      return null;
    }
    List<TypeExpr> definition = alias.signature().types(Signature.Role.DEFINITION);
    return definition.isEmpty()
        ? null
        : Substitution.of(alias, type.parts()).apply(definition.get(0));
  }

  /** Returns the name of a field without its marks. */
  static String fieldName(TypeExpr field) {
    String name = field.name();
    return name.endsWith("?") ? name.substring(0, name.length() - 1) : name;
  }
}
