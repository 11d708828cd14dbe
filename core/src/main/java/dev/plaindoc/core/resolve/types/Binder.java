package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.types.Declared.Place;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each name in one declaration's signature its target, or makes it a type variable. */
final class Binder {
  private final Declared from;
  private final List<String> own;
  private final List<TypeExpr> parents;
  private @Nullable List<Declared> holders;

  /** The variables that the function types and computed types around a name declare. */
  private final List<String> locals = new ArrayList<>(0);

  Binder(Declared from, Signature written) {
    this.from = from;
    own = variablesOf(written);
    parents = written.types(Signature.Role.PARENT);
  }

  static List<String> variablesOf(Signature signature) {
    List<TypeExpr> declared = signature.types(Signature.Role.TYPE_PARAMETER);
    List<String> names = declared.isEmpty() ? List.of() : new ArrayList<>(declared.size());
    declared.forEach(variable -> names.add(variable.name()));
    return names;
  }

  TypeExpr bind(TypeExpr type) {
    return bind(type, parents.contains(type) ? Place.PARENT : Place.TYPE);
  }

  private TypeExpr bind(TypeExpr type, Place place) {
    TypeExpr bound = type;
    boolean operation = type.kind() == Kind.OPERATION;
    if (!type.parts().isEmpty()) {
      int outer = locals.size();
      if (type.kind() == Kind.FUNCTION || operation) {
        declare(type, operation && type.name().equals(TypeExpr.CONDITIONAL));
      }
      boolean query = operation && type.name().equals(TypeExpr.TYPE_OF);
      List<TypeExpr> parts = new ArrayList<>(type.parts().size());
      for (TypeExpr part : type.parts()) {
        parts.add(bind(part, query ? Place.VALUE : Place.TYPE));
      }
      while (locals.size() > outer) {
        locals.remove(locals.size() - 1);
      }
      bound = type.withParts(parts);
    }
    if (operation && type.name().equals(TypeExpr.SELF)) {
      Declared self = from.is(TopicType.Role.CONTAINER) ? from : from.holder();
      return bound.boundTo(Kind.OPERATION, self == null ? null : self.whole());
    }
    return type.kind() == Kind.NAME ? name(bound, place) : bound;
  }

  private void declare(TypeExpr type, boolean deep) {
    for (TypeExpr part : type.parts()) {
      if (part.kind() == Kind.TYPE_PARAMETER) {
        locals.add(part.name());
      } else if (deep) {
        declare(part, true);
      }
    }
  }

  private TypeExpr name(TypeExpr type, Place place) {
    String name = type.name();
    String first =
        name.indexOf('.') > 0 || name.indexOf(':') > 0 ? Symbols.parse(name).get(0) : name;
    if (place != Place.VALUE) {
      if (locals.contains(first)) {
        return type.boundTo(Kind.VARIABLE, null);
      }
      if (own.contains(first)) {
        return type.boundTo(Kind.VARIABLE, from.is(TopicType.Role.CONTAINER) ? from.whole() : from);
      }
      for (Declared holder : holders()) {
        if (holder.variables().contains(first) || isOfBlock(first)) {
          return type.boundTo(Kind.VARIABLE, holder.whole());
        }
      }
    }
    Declared target = from.lookUp(name, type.parts().size(), place);
    TopicShape own = target == null || place == Place.VALUE ? null : target.inProject();
    Kind kind =
        own == null || own.is(TopicType.Role.CONTAINER)
            ? Kind.NAME
            : own.file().syntax().typeRules().asType(own.withoutText()).orElse(Kind.NAME);
    return target == null ? type : type.boundTo(kind, target);
  }

  private boolean isOfBlock(String name) {
    TopicShape member = from.inProject();
    return member != null && member.grouping().variables().contains(name);
  }

  private List<Declared> holders() {
    if (holders == null) {
      holders = new ArrayList<>(2);
      for (Declared holder = from.holder(); holder != null; holder = holder.holder()) {
        holders.add(holder);
      }
    }
    return holders;
  }
}
