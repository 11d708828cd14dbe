package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operations of an {@link Evaluation} that match types with patterns: calls and conditions. */
final class Calls {
  private final Evaluation evaluation;

  /**
   * One way to call something.
   *
   * @param owner what declares the variables; null for a function type
   * @param fewest how many arguments it needs
   */
  private record Callable(
      @Nullable Declared owner,
      List<TypeExpr> variables,
      List<TypeExpr> parameters,
      int fewest,
      boolean variadic,
      Supplier<TypeExpr> result) {}

  Calls(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Takes the callee, its type arguments and its arguments. Overloads that fit must agree. */
  TypeExpr call(List<TypeExpr> parts) {
    if (parts.size() < 2) {
      return BoundTypes.UNKNOWN;
    }
    List<TypeExpr> arguments = parts.subList(2, parts.size());
    List<Callable> all = callables(parts.get(0));
    TypeExpr result = null;
    for (Callable callable : all) {
      if ((all.size() == 1
              && (callable.variadic
                  || callable.variables.isEmpty()
                  || arguments.size() <= callable.parameters.size()))
          || (arguments.size() >= callable.fewest
              && (callable.variadic || arguments.size() <= callable.parameters.size()))) {
        TypeExpr next = apply(callable, parts.get(1).parts(), arguments);
        if (result != null && !result.text().equals(next.text())) {
          return BoundTypes.UNKNOWN;
        }
        result = next;
      }
    }
    return result == null ? BoundTypes.UNKNOWN : evaluation.reduce(result);
  }

  private TypeExpr apply(Callable callable, List<TypeExpr> given, List<TypeExpr> arguments) {
    Substitution found = new Substitution(callable.owner, new HashMap<>());
    int count = callable.variables.isEmpty() || !given.isEmpty() ? 0 : arguments.size();
    for (int i = 0; i < Math.min(count, callable.parameters.size()); i++) {
      match(callable.parameters.get(i), evaluation.reduce(arguments.get(i)), found);
    }
    for (int i = 0; i < callable.variables.size(); i++) {
      TypeExpr variable = callable.variables.get(i);
      TypeExpr value = i < given.size() ? given.get(i) : found.values().get(variable.name());
      boolean fromArguments =
          callable.parameters.stream()
              .limit(count)
              .anyMatch(each -> mentions(each, variable.name()));
      TypeExpr fallback = fromArguments ? null : BoundTypes.defaultOf(variable);
      // Without a bound, a literal is widened to a type that only its language can name.
      boolean widened =
          i >= given.size()
              && value != null
              && BoundTypes.boundOf(variable) == null
              && (value.kind() == Kind.LITERAL || value.kind() == Kind.TUPLE);
      value = value == null && fallback != null ? found.apply(fallback) : value;
      found.values().put(variable.name(), value == null || widened ? BoundTypes.UNKNOWN : value);
    }
    return found.apply(callable.result.get());
  }

  private static boolean mentions(TypeExpr type, String variable) {
    return (type.kind() == Kind.VARIABLE && type.name().equals(variable))
        || type.parts().stream().anyMatch(part -> mentions(part, variable));
  }

  /** Notes what the variables in a pattern stand for, and returns whether the shapes agree. */
  private boolean match(TypeExpr pattern, TypeExpr actual, Substitution found) {
    if (pattern.kind() == Kind.TYPE_PARAMETER
        || (pattern.kind() == Kind.VARIABLE
            && Objects.equals(BoundTypes.target(pattern), found.owner()))) {
      found
          .values()
          .merge(
              pattern.name(),
              actual,
              (one, other) -> one.text().equals(other.text()) ? one : BoundTypes.UNKNOWN);
      return true;
    }
    if (pattern.kind() == Kind.FUNCTION) {
      List<Callable> callables = callables(actual);
      TypeExpr result = resultOf(pattern);
      return callables.size() == 1
          && result != null
          && match(result, apply(callables.get(0), List.of(), List.of()), found);
    }
    boolean alike =
        pattern.kind() == actual.kind()
            && pattern.parts().size() == actual.parts().size()
            && (pattern.kind() == Kind.NAME
                ? pattern.target().isPresent() && pattern.target().equals(actual.target())
                : pattern.name().equals(actual.name()) && pattern.kind() != Kind.OPAQUE);
    for (int i = 0; alike && i < pattern.parts().size(); i++) {
      alike = match(pattern.parts().get(i), actual.parts().get(i), found);
    }
    return alike;
  }

  private static @Nullable TypeExpr resultOf(TypeExpr function) {
    return function.parts().stream()
        .filter(part -> part.kind() != Kind.FIELD && part.kind() != Kind.TYPE_PARAMETER)
        .findFirst()
        .orElse(null);
  }

  private List<Callable> callables(TypeExpr callee) {
    return evaluation.step(List.of(), () -> findCallables(callee));
  }

  private List<Callable> findCallables(TypeExpr callee) {
    List<Callable> all = new ArrayList<>();
    if (BoundTypes.is(callee, TypeExpr.INDEX) && callee.parts().size() == 2) {
      TypeExpr object = callee.parts().get(0);
      evaluation.named(object, callee.parts().get(1)).forEach(member -> add(member, object, all));
      return all;
    }
    if (BoundTypes.is(callee, TypeExpr.TYPE_OF) && callee.parts().size() == 2) {
      Declared named = BoundTypes.target(callee.parts().get(0));
      if (named == null || named.shape() == null) {
        return callables(callee.parts().get(1));
      }
    }
    TypeExpr type = evaluation.expand(callee);
    Declared value =
        BoundTypes.is(type, TypeExpr.TYPE_OF) ? BoundTypes.target(type.parts().get(0)) : null;
    if (value != null && value.is(Role.CONTAINER)) {
      return List.of(constructor(value));
    }
    if (value != null) {
      value
          .parts()
          .forEach(
              each -> all.add(of(each, each, Substitution.NONE, () -> evaluation.resultOf(each))));
    } else if (type.kind() == Kind.FUNCTION) {
      all.add(of(type));
    } else {
      evaluation.named(type, BoundTypes.literal("()")).forEach(member -> add(member, type, all));
    }
    return all;
  }

  private void add(Member member, TypeExpr receiver, List<Callable> all) {
    Declared method = member.declared;
    if (method == null || !method.is(Role.CALLABLE)) {
      all.addAll(callables(evaluation.typeOf(member)));
    } else if (!requireNonNull(method.shape()).is(Trait.WITHHELD)) {
      Supplier<TypeExpr> result =
          () -> evaluation.withSelf(member.arguments.apply(evaluation.resultOf(method)), receiver);
      all.add(of(method, method, member.arguments, result));
    }
  }

  private static Callable constructor(Declared type) {
    List<Declared> declared =
        type.members().stream()
            .filter(member -> requireNonNull(member.shape()).isConstructor())
            .toList();
    // An initializer that can fail gives an optional.
    boolean sure = declared.stream().noneMatch(each -> each.signature().qualifiers().contains("?"));
    return of(
        type,
        declared.size() == 1 ? declared.get(0) : type,
        Substitution.NONE,
        () -> sure ? BoundTypes.generic(type) : BoundTypes.UNKNOWN);
  }

  private static Callable of(
      Declared generic, Declared function, Substitution arguments, Supplier<TypeExpr> result) {
    List<Parameter> parameters = function.signature().parameters();
    return new Callable(
        generic,
        generic.signature().types(Signature.Role.TYPE_PARAMETER),
        parameters.stream()
            .map(each -> arguments.apply(each.typeExpr().orElse(BoundTypes.UNKNOWN)))
            .toList(),
        (int) parameters.stream().filter(each -> !each.isOptional()).count(),
        parameters.stream().anyMatch(Parameter::isVariadic),
        result);
  }

  private static Callable of(TypeExpr function) {
    List<TypeExpr> fields =
        function.parts().stream().filter(part -> part.kind() == Kind.FIELD).toList();
    return new Callable(
        null,
        function.parts().stream().filter(part -> part.kind() == Kind.TYPE_PARAMETER).toList(),
        fields.stream()
            .map(field -> Iterables.getFirst(field.parts(), BoundTypes.UNKNOWN))
            .toList(),
        (int)
            fields.stream()
                .filter(field -> !field.name().endsWith("?") && !field.name().startsWith("..."))
                .count(),
        fields.stream().anyMatch(field -> field.name().startsWith("...")),
        () -> requireNonNullElse(resultOf(function), BoundTypes.UNKNOWN));
  }

  /** Takes a branch for each member of a union. One that cannot be decided leaves all as it is. */
  TypeExpr conditional(TypeExpr type) {
    List<TypeExpr> parts = type.parts();
    List<TypeExpr> patterns = evaluation.choices(parts.get(1));
    List<TypeExpr> results = new ArrayList<>();
    // A branch that repeats the tested type stands for the one member that is being tested.
    List<Boolean> repeats =
        parts.stream().map(part -> part.text().equals(parts.get(0).text())).toList();
    for (TypeExpr choice : evaluation.choices(parts.get(0))) {
      Substitution found = new Substitution(null, new HashMap<>());
      boolean fits = patterns.stream().anyMatch(pattern -> match(pattern, choice, found));
      Kind excluding = choice.kind() == Kind.PRIMITIVE ? Kind.FUNCTION : choice.kind();
      boolean excluded =
          (choice.kind() == Kind.LITERAL || choice.kind() == Kind.PRIMITIVE)
              && patterns.stream().allMatch(each -> each.kind() == excluding);
      if (!fits && !excluded) {
        return type;
      }
      TypeExpr branch = parts.get(fits ? 2 : 3);
      if (branch.kind() != Kind.UNION || !branch.parts().isEmpty()) {
        results.add(repeats.get(fits ? 2 : 3) ? choice : found.apply(branch));
      }
    }
    return evaluation.reduce(BoundTypes.union(results));
  }
}
