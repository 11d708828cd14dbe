package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.syntax.Arities;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Tells {@code Result<T>} from {@code Result}. */
public final class TypeArguments {
  private TypeArguments() {}

  /** Returns a type's parameters in brackets if a namesake has more or fewer, and else nothing. */
  public static String telling(Catalog catalog, TopicShape type) {
    if (Arities.at(type.arities(), type.symbol().size() - 1) == 0
        || type.is(TopicType.Role.CALLABLE)
        || type.title().endsWith(">")
        || catalog.at(type.nameNumber()).stream()
            .noneMatch(other -> areNamesakes(catalog, type, other))) {
      return "";
    }
    List<TypeExpr> variables = type.writtenSignature().types(Signature.Role.TYPE_PARAMETER);
    return variables.isEmpty()
        ? ""
        : variables.stream().map(TypeExpr::name).collect(Collectors.joining(", ", "<", ">"));
  }

  /** A compiled copy of a generic class, or a class of another module, needs no telling apart. */
  private static boolean areNamesakes(Catalog catalog, TopicShape type, TopicShape other) {
    return !other.arities().equals(type.arities())
        && other.type().role() == type.type().role()
        && other.file().syntax().equals(type.file().syntax())
        && catalog.isShown(other)
        && Objects.equals(catalog.moduleOf(other), catalog.moduleOf(type));
  }
}
