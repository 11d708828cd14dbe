package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.types.Member.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects the members of one declared type: a member hides the later ones that it matches. */
final class DeclaredMembers {
  private static final int LONGEST_DELEGATION = 8;
  private static final int MOST_OVERLOADS = 64;

  private final TypeResolver types;
  private final List<Member> found = new ArrayList<>();
  private final Map<String, List<Member>> byName = new HashMap<>();
  private final Set<Declared> visited = new HashSet<>();

  DeclaredMembers(TypeResolver types) {
    this.types = types;
  }

  /** Returns all members, hidden ones included. */
  List<Member> of(Declared type) {
    add(type, false);
    return found;
  }

  private void add(Declared type, boolean delegated) {
    if (visited.size() == LONGEST_DELEGATION || !visited.add(type)) {
      return;
    }
    List<Lineage.Ancestor> line = new ArrayList<>(types.lineage.ancestors(type));
    // What a class implements, it has from there and not from an interface.
    line.sort(Comparator.comparing(ancestor -> ancestor.type().isInterface()));
    line.add(0, new Lineage.Ancestor(type, Substitution.NONE));
    for (Lineage.Ancestor each : line) {
      boolean own = each.type().equals(type) && !delegated;
      for (Declared member : each.type().members()) {
        if (own || (isInherited(member, each.type()) && (!delegated || member.is(Role.CALLABLE)))) {
          add(new Member(member, each.arguments(), own ? Source.OWN : Source.INHERITED));
        }
      }
      for (Declared member : types.implicitMembers(each.type())) {
        if (own || isInherited(member, each.type())) {
          add(new Member(member, each.arguments(), own ? Source.IMPLICIT : Source.INHERITED));
        }
      }
    }
    for (Declared member : type.members()) {
      TopicShape shape = requireNonNull(member.shape());
      if (shape.is(Role.CONTAINER)
          && shape.file().syntax().typeRules().delegates(shape.withoutText())) {
        Declared target =
            BoundTypes.target(Lineage.throughAliases(BoundTypes.name(member, List.of())));
        if (target != null) {
          add(target, true);
        }
      }
    }
    line.forEach(each -> addExtensions(each.type()));
  }

  static boolean isInherited(Declared member, Declared owner) {
    TopicShape shape = requireNonNull(member.shape());
    return shape.access() != Visibility.PRIVATE
        && !shape.isConstructor()
        && shape
            .file()
            .syntax()
            .typeRules()
            .isInherited(shape.withoutText(), requireNonNull(owner.shape()).withoutText());
  }

  private void add(Member member) {
    List<Member> namesakes = byName.computeIfAbsent(member.name, key -> new ArrayList<>(1));
    Declared declared = requireNonNull(member.declared);
    for (int i = 0;
        member.source() != Source.OWN && i < Math.min(namesakes.size(), MOST_OVERLOADS);
        i++) {
      Member nearer = namesakes.get(i);
      Declared other = requireNonNull(nearer.declared);
      // Overloads in one type do not hide one another.
      if ((member.source() == Source.IMPLICIT
              || (nearer.isPublic() && !Objects.equals(other.holder(), declared.holder())))
          && types.overrides.matches(other, nearer.arguments, declared, member.arguments)) {
        return;
      }
    }
    namesakes.add(member);
    found.add(member);
  }

  private void addExtensions(Declared type) {
    TopicShape shape = type.inProject();
    if (shape == null || !shape.file().syntax().has(TypeRules.Feature.EXTENSIONS)) {
      return;
    }
    for (TopicShape candidate : types.context.extensions(shape.bareName())) {
      Declared extension = types.of(candidate);
      for (TypeExpr receiver : extension.signature().types(Signature.Role.RECEIVER)) {
        if (type.equals(BoundTypes.target(TypeResolver.unwrapped(receiver)))) {
          found.add(new Member(extension, Substitution.NONE, Source.EXTENSION));
        }
      }
    }
  }
}
