package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.TypeRules.Feature;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.TrackedCache;
import dev.plaindoc.core.track.Tracker;
import java.util.ArrayList;
import java.util.List;

/** What each member overrides, by its parameter types with an heir's arguments. Thread-safe. */
final class Overrides {
  private static final int DEEPEST = 12;

  /** Beyond this many overloads in one type, only those that are spelled alike are compared. */
  private static final int MOST_OVERLOADS = 200;

  private final TypeResolver types;
  private final TrackedCache<Declared, List<Declared>> known;

  Overrides(TypeResolver types, Tracker tracker) {
    this.types = types;
    known = new TrackedCache<>(tracker);
  }

  /** Returns what a member overrides in each ancestor, the nearest first. */
  List<Declared> of(Declared member) {
    return known.get(member, this::find);
  }

  private List<Declared> find(Declared member) {
    Declared owner = member.holder();
    TopicShape own = requireNonNull(member.shape());
    List<Declared> found = List.of();
    if (owner == null || !owner.is(Role.CONTAINER)) {
      return found;
    }
    for (Lineage.Ancestor ancestor : types.lineage.ancestors(owner.whole())) {
      List<Declared> namesakes = ancestor.type().members(own.bareName());
      for (Declared other : namesakes) {
        TopicShape theirs = requireNonNull(other.shape());
        if (mayOverride(own, theirs)
            && (namesakes.size() <= MOST_OVERLOADS
                || own.parameterTypes().types().equals(theirs.parameterTypes().types()))
            && matches(member, Substitution.NONE, other, ancestor.arguments())
            && own.file().syntax().typeRules().overrides(own.withoutText(), theirs.withoutText())) {
          found = found.isEmpty() ? new ArrayList<>(2) : found;
          found.add(other);
        }
      }
    }
    return found;
  }

  private static boolean mayOverride(TopicShape own, TopicShape theirs) {
    boolean overloads = own.file().syntax().has(Feature.OVERLOADS);
    return theirs.access() != Visibility.PRIVATE
        && !theirs.is(Role.CONTAINER)
        && (!overloads || own.type().role() == theirs.type().role())
        && own.is(Trait.STATIC) == theirs.is(Trait.STATIC)
        && (!own.is(Trait.STATIC) || !overloads || theirs.is(Trait.ABSTRACT));
  }

  /** Returns whether one member takes the place of another of its name. */
  boolean matches(Declared one, Substitution ours, Declared other, Substitution theirs) {
    TopicShape own = requireNonNull(one.shape());
    TopicShape inherited = requireNonNull(other.shape());
    CompiledLanguage syntax = own.file().syntax();
    if (!syntax.has(Feature.OVERLOADS) || !own.is(Role.CALLABLE) || !inherited.is(Role.CALLABLE)) {
      return true;
    }
    int count = own.writtenSignature().parameters().size();
    if (count != inherited.writtenSignature().parameters().size()
        || !Symbols.labelsIn(own.title()).equals(Symbols.labelsIn(inherited.title()))) {
      return false;
    }
    // Another language spells the same types in its own way.
    if (count == 0 || !syntax.equals(inherited.file().syntax())) {
      return true;
    }
    List<Parameter> mine = one.signature().parameters();
    List<Parameter> others = other.signature().parameters();
    boolean erased = syntax.has(Feature.ERASURE);
    for (int i = 0; i < Math.min(mine.size(), others.size()); i++) {
      TypeExpr first = mine.get(i).typeExpr().orElse(null);
      TypeExpr second = others.get(i).typeExpr().orElse(null);
      if (first != null
          && second != null
          && !new Comparison(ours, theirs, erased, syntax)
              .same(ours.apply(first), theirs.apply(second), 0)) {
        return false;
      }
    }
    return true;
  }

  /** Compares a type in one member with a type in another. */
  private record Comparison(
      Substitution ours, Substitution theirs, boolean erased, CompiledLanguage syntax) {
    boolean same(TypeExpr left, TypeExpr right, int depth) {
      TypeExpr one = plain(left, ours);
      TypeExpr other = plain(right, theirs);
      if (depth > DEEPEST || isOpen(one) || isOpen(other)) {
        return true;
      }
      if (erased && (one.kind() == Kind.VARIABLE || other.kind() == Kind.VARIABLE)) {
        return isRoot(one) && isRoot(other);
      }
      if (one.kind() != other.kind() || !sameName(one, other)) {
        return false;
      }
      boolean same = erased && one.kind() == Kind.NAME;
      if (same || one.parts().size() != other.parts().size()) {
        return same
            || (one.kind() == Kind.NAME && (one.parts().isEmpty() || other.parts().isEmpty()));
      }
      for (int i = 0; i < one.parts().size(); i++) {
        if (!same(one.parts().get(i), other.parts().get(i), depth + 1)) {
          return false;
        }
      }
      return true;
    }

    /** Each heir says for itself what its own type and an abstract member type are. */
    private boolean isOpen(TypeExpr type) {
      Declared target = type.kind() == Kind.NAME && !erased ? BoundTypes.target(type) : null;
      TopicShape shape = target == null ? null : target.inProject();
      return BoundTypes.is(type, TypeExpr.SELF)
          || (shape != null && shape.is(Trait.ABSTRACT) && !shape.holdsMembers());
    }

    private boolean isRoot(TypeExpr type) {
      return type.kind() == Kind.VARIABLE
          || String.join(".", fullName(type)).equals(syntax.language().rootType());
    }

    /** Sees through aliases and, where types are erased, puts a variable's bound in its place. */
    private TypeExpr plain(TypeExpr written, Substitution arguments) {
      TypeExpr type = erased ? written : Lineage.throughAliases(written);
      for (int step = 0; erased && step < DEEPEST; step++) {
        TypeExpr bound = type.kind() == Kind.VARIABLE ? BoundTypes.boundOfVariable(type) : null;
        if (bound == null && type.kind() != Kind.INTERSECTION) {
          break;
        }
        type = bound != null ? arguments.apply(bound) : type.parts().get(0);
      }
      return type;
    }

    private boolean sameName(TypeExpr one, TypeExpr other) {
      return switch (one.kind()) {
        case FIELD -> true;
        case OPAQUE -> one.text().replace(" ", "").equals(other.text().replace(" ", ""));
        case WRAPPER -> one.name().replace("...", "[]").equals(other.name().replace("...", "[]"));
        case VARIABLE -> position(one) == position(other);
        case NAME ->
            (one.target().isPresent() && other.target().isPresent())
                ? fullName(one).equals(fullName(other))
                : Symbols.last(fullName(one)).equals(Symbols.last(fullName(other)));
        default -> one.name().equals(other.name());
      };
    }

    /** The variables of a method count from zero, and those of a type from minus one down. */
    private static int position(TypeExpr variable) {
      Declared owner = BoundTypes.target(variable);
      int position = owner == null ? 0 : owner.variables().indexOf(variable.name());
      return owner != null && owner.is(Role.CONTAINER) ? -1 - position : position;
    }
  }

  /** Returns the full name of a variable's first bound, or else that of the root type. */
  static String erasure(TypeExpr variable, CompiledLanguage syntax) {
    TypeExpr bound =
        new Comparison(Substitution.NONE, Substitution.NONE, true, syntax)
            .plain(variable, Substitution.NONE);
    return bound.kind() == Kind.NAME
        ? String.join(".", fullName(bound))
        : syntax.language().rootType();
  }

  private static List<String> fullName(TypeExpr type) {
    Declared target = type.kind() == Kind.NAME ? BoundTypes.target(type) : null;
    TopicShape own = target == null ? null : target.inProject();
    return own != null ? own.symbol() : target != null ? target.name() : Symbols.parse(type.name());
  }

  /** Returns the parameter types as a link spells them: in full, and without their arguments. */
  List<String> spelledParameters(Declared method) {
    Signature signature = requireNonNull(method.shape()).writtenSignature();
    return signature.parameters().stream()
        .flatMap(parameter -> parameter.typeExpr().stream())
        .map(Overrides::spelled)
        .toList();
  }

  private static String spelled(TypeExpr type) {
    return type.kind() == Kind.WRAPPER && type.parts().size() == 1
        ? spelled(type.parts().get(0)) + type.name()
        : type.name();
  }
}
