package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Hierarchy;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.TrackedCache;
import dev.plaindoc.core.track.Tracker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ancestors of each type, in and outside the project, with their arguments. Thread-safe. */
final class Lineage {
  private static final int LONGEST_ALIAS = 16;

  private final TypeResolver types;
  private final TrackedCache<Declared, List<TypeExpr>> parents;
  private final TrackedCache<Declared, List<Ancestor>> ancestors;

  /** A type, and what its variables stand for in an heir. */
  record Ancestor(Declared type, Substitution arguments) {}

  Lineage(TypeResolver types, Tracker tracker) {
    this.types = types;
    parents = new TrackedCache<>(tracker);
    ancestors = new TrackedCache<>(tracker);
  }

  /** Returns the parents of all parts of a type, written or implied, without the root type. */
  List<TypeExpr> parents(Declared type) {
    return parents.get(type, this::findParents);
  }

  private List<TypeExpr> findParents(Declared type) {
    List<TypeExpr> found = new ArrayList<>();
    for (Declared part : type.parts()) {
      TopicShape shape = part.shape();
      if (shape == null || (shape.is(Trait.EXTENSION) && shape.is(Trait.WITHHELD))) {
        continue;
      }
      // Most types have no parents, and their signatures need not be bound and kept.
      boolean lists = !shape.writtenSignature().types(Signature.Role.PARENT).isEmpty();
      List<TypeExpr> written =
          new ArrayList<>(lists ? part.signature().types(Signature.Role.PARENT) : List.of());
      // Mixins, embedded types and the like are not in the prototype.
      for (String name : shape.supertypes()) {
        if (written.stream().noneMatch(parent -> parent.name().equals(name))) {
          TypeExpr parent = TypeExpr.of(Kind.NAME, name, name, 0, List.of());
          written.add(parent.boundTo(Kind.NAME, part.lookUp(name, 0, Declared.Place.PARENT)));
        }
      }
      for (TypeExpr parent : written) {
        TopicShape linked =
            parent.kind() == Kind.NAME && part.inProject() != null && !isCertain(parent, type)
                ? types.catalog.parent(shape, parent.name())
                : null;
        found.add(linked == null ? parent : parent.boundTo(Kind.NAME, types.of(linked).whole()));
      }
      for (String name : shape.file().syntax().typeRules().implicitParents(shape.withoutText())) {
        Declared parent = global(part, shape, name);
        boolean selfTyped = parent.variables().size() == 1;
        found.add(
            BoundTypes.name(parent, selfTyped ? List.of(BoundTypes.generic(type)) : List.of()));
      }
    }
    return List.copyOf(found);
  }

  /** The hierarchy knows more kinds of parent than signatures name, such as mixin modules. */
  private static boolean isCertain(TypeExpr parent, Declared heir) {
    Declared target = BoundTypes.target(parent);
    return target != null && !target.equals(heir);
  }

  private Declared global(Declared type, TopicShape shape, String name) {
    return type.inProject() != null
        ? types.names.global(shape, Symbols.parse(name))
        : types.libraries.named(
            new Libraries.Origin(shape.file().syntax(), null), Symbols.parse(name));
  }

  /** Returns the ancestors, the nearest first, and last the root type unless it is an interface. */
  List<Ancestor> ancestors(Declared type) {
    return ancestors.get(type, this::findAncestors);
  }

  private List<Ancestor> findAncestors(Declared type) {
    List<Ancestor> found = new ArrayList<>(List.of(new Ancestor(type, Substitution.NONE)));
    Set<Declared> seen = new HashSet<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      for (TypeExpr written : parents(found.get(i).type)) {
        TypeExpr parent = throughAliases(found.get(i).arguments.apply(written));
        Declared target = parent.kind() == Kind.NAME ? BoundTypes.target(parent) : null;
        if (target != null && found.size() <= Hierarchy.MOST_ANCESTORS && seen.add(target)) {
          found.add(new Ancestor(target, Substitution.of(target, parent.parts())));
        }
      }
    }
    TopicShape shape = type.shape();
    String rootName = shape == null ? "" : shape.file().syntax().language().rootType();
    if (shape != null && !rootName.isEmpty() && !type.isInterface()) {
      Declared root = global(type, shape, rootName);
      if (seen.add(root)) {
        found.add(new Ancestor(root, Substitution.NONE));
      }
    }
    return List.copyOf(found.subList(1, found.size()));
  }

  static TypeExpr throughAliases(TypeExpr start) {
    TypeExpr type = start;
    for (int step = 0; step < LONGEST_ALIAS; step++) {
      TypeExpr next = BoundTypes.unalias(type);
      if (next == null) {
        return type;
      }
      type = next;
    }
    return start;
  }
}
