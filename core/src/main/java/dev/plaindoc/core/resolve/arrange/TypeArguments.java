package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.syntax.Arities;
import java.util.List;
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
            .noneMatch(
                other ->
                    !other.arities().equals(type.arities())
                        && other.type().role() == type.type().role())) {
      return "";
    }
    List<TypeExpr> variables = type.writtenSignature().types(Signature.Role.TYPE_PARAMETER);
    return variables.isEmpty()
        ? ""
        : variables.stream().map(TypeExpr::name).collect(Collectors.joining(", ", "<", ">"));
  }
}
