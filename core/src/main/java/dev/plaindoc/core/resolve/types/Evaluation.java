package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Works out the operations in types, and the members of the results, for one question. It has a
 * fixed number of steps, after which all is unknown, so cycles end. Not thread-safe.
 */
final class Evaluation {
  private static final int MOST_STEPS = 5000;
  private static final int DEEPEST = Hierarchy.MOST_ANCESTORS + 2;

  private final TypeResolver types;
  private final Calls calls = new Calls(this);
  private final Set<Declared> inferring = new HashSet<>();
  private final int mostMembers;

  /** A mapped type asks for the members of its source twice, which doubles with each in a chain. */
  private final Map<Declared, List<Member>> plainMembers = new HashMap<>();

  private int steps;
  private int depth;

  Evaluation(TypeResolver types) {
    this(types, Integer.MAX_VALUE);
  }

  /** Takes a type with more members than some number for one that has none. */
  Evaluation(TypeResolver types, int mostMembers) {
    this.types = types;
    this.mostMembers = mostMembers;
  }

  <T> T step(T exhausted, Supplier<T> work) {
    if (++steps > MOST_STEPS || depth >= DEEPEST) {
      return exhausted;
    }
    depth++;
    T result = work.get();
    depth--;
    return result;
  }

  /** Returns the type of a value or the result of a function, as written or as inferred. */
  TypeExpr resultOf(Declared declared) {
    TypeExpr written = declared.signature().result().orElse(null);
    if (written != null || !inferring.add(declared)) {
      return written != null ? written : BoundTypes.UNKNOWN;
    }
    TypeExpr inferred = withoutInference(types.inferredExpression(declared));
    inferring.remove(declared);
    return inferred;
  }

  /** Works out the operations that inference has put in a type, and leaves the author's. */
  private TypeExpr withoutInference(TypeExpr type) {
    return Substitution.replace(
        type,
        node ->
            node.kind() == Kind.OPERATION && node.text().startsWith(BoundTypes.UNSHOWN)
                ? reduce(node)
                : null);
  }

  /** Works out an operation. What cannot be worked out is unknown, or stays as it is. */
  TypeExpr reduce(TypeExpr type) {
    return type.kind() == Kind.OPERATION ? step(BoundTypes.UNKNOWN, () -> operation(type)) : type;
  }

  /** Returns a type without aliases and operations at its top, as far as that goes. */
  TypeExpr expand(TypeExpr type) {
    TypeExpr reduced = reduce(type);
    TypeExpr meaning = BoundTypes.unalias(reduced);
    return meaning == null ? reduced : step(BoundTypes.UNKNOWN, () -> expand(meaning));
  }

  private TypeExpr operation(TypeExpr type) {
    List<TypeExpr> parts = type.parts();
    return switch (parts.isEmpty() ? "" : type.name()) {
      case TypeExpr.TYPE_OF -> typeOf(type);
      case TypeExpr.KEYS -> {
        Set<String> names = new LinkedHashSet<>();
        members(parts.get(0)).stream()
            .filter(Member::isPublic)
            .forEach(member -> names.add(member.name));
        yield names.isEmpty()
            ? type
            : BoundTypes.union(names.stream().map(BoundTypes::literal).toList());
      }
      case TypeExpr.INDEX -> index(parts.get(0), expand(parts.get(parts.size() - 1)));
      case TypeExpr.CALL -> calls.call(parts);
      case TypeExpr.CONDITIONAL -> parts.size() == 4 ? calls.conditional(type) : BoundTypes.UNKNOWN;
      case TypeExpr.EITHER -> {
        List<TypeExpr> all = parts.stream().map(this::withoutInference).toList();
        yield all.stream().allMatch(each -> each.text().equals(all.get(0).text()))
            ? all.get(0)
            : BoundTypes.UNKNOWN;
      }
      default -> type;
    };
  }

  /** A query for a function, or for a type as a value, is as far as it goes. */
  private TypeExpr typeOf(TypeExpr query) {
    TypeExpr name = query.parts().get(0);
    Declared value = BoundTypes.target(name);
    if (value == null || value.shape() == null) {
      return query.parts().size() > 1 ? reduce(query.parts().get(1)) : BoundTypes.UNKNOWN;
    }
    List<TypeExpr> stated = value.signature().types(Signature.Role.DEFINITION);
    if (value.is(Role.CALLABLE) && !stated.isEmpty()) {
      return reduce(stated.get(0));
    }
    if (value.is(Role.CALLABLE) || value.is(Role.CONTAINER)) {
      return BoundTypes.join(Kind.OPERATION, TypeExpr.TYPE_OF, "typeof ", List.of(name), "", "");
    }
    Declared holder = value.holder();
    boolean enumerated =
        holder != null
            && requireNonNull(holder.shape()).type().has(TopicType.Flag.ENUM)
            && value.is(Role.CONSTANT);
    return holder != null && enumerated
        ? BoundTypes.name(holder, List.of())
        : reduce(resultOf(value));
  }

  private TypeExpr index(TypeExpr object, TypeExpr key) {
    if (key.kind() != Kind.LITERAL || !key.name().startsWith("\"")) {
      TypeExpr sequence = expand(object);
      List<TypeExpr> items = sequence.parts();
      Integer position = key.kind() == Kind.LITERAL ? Ints.tryParse(key.name()) : null;
      if (sequence.kind() == Kind.TUPLE
          && position != null
          && position >= 0
          && position < items.size()) {
        return reduce(items.get(position));
      }
      boolean array = sequence.kind() == Kind.WRAPPER && sequence.name().equals("[]");
      return array || sequence.kind() == Kind.TUPLE ? BoundTypes.union(items) : BoundTypes.UNKNOWN;
    }
    List<Member> named = named(object, key);
    return named.isEmpty() ? BoundTypes.UNKNOWN : reduce(withSelf(typeOf(named.get(0)), object));
  }

  /** Returns the members that a literal names. */
  List<Member> named(TypeExpr object, TypeExpr key) {
    return key.name().startsWith("\"")
        ? step(
            List.of(),
            () -> named(reduce(object), key.name().substring(1, key.name().length() - 1)))
        : List.of();
  }

  /** In a class or an interface, one name is found without listing all the others. */
  private List<Member> named(TypeExpr object, String name) {
    Declared type =
        object.kind() == Kind.NAME || BoundTypes.is(object, TypeExpr.SELF)
            ? BoundTypes.target(object)
            : null;
    TopicShape shape = type == null ? null : type.shape();
    if (type == null || shape == null || shape.type().scope() != TopicType.Scope.START) {
      return members(object).stream().filter(member -> member.name.equals(name)).toList();
    }
    Substitution arguments =
        object.kind() == Kind.NAME ? Substitution.of(type, object.parts()) : Substitution.NONE;
    List<Member> found = new ArrayList<>();
    type.members(name)
        .forEach(member -> found.add(new Member(member, arguments, Member.Source.OWN)));
    // The overloads of a name may be spread over the ancestors.
    boolean overloads = shape.file().syntax().has(TypeRules.Feature.OVERLOADS);
    for (TypeExpr parent : types.lineage.parents(type)) {
      if (found.isEmpty() || overloads) {
        found.addAll(named(arguments.apply(parent), BoundTypes.literal(name)));
      }
    }
    return found;
  }

  TypeExpr withSelf(TypeExpr type, TypeExpr receiver) {
    return Substitution.replace(
        type, node -> BoundTypes.is(node, TypeExpr.SELF) ? reduce(receiver) : null);
  }

  /** Returns the type of a member that holds a value. That of an optional one has no spelling. */
  TypeExpr typeOf(Member member) {
    Declared declared = member.declared;
    if (declared == null) {
      return member.optional ? BoundTypes.UNKNOWN : requireNonNull(member.type);
    }
    if (declared.is(Role.CALLABLE) || declared.signature().qualifiers().contains("?")) {
      return BoundTypes.UNKNOWN;
    }
    TypeExpr name = BoundTypes.name(declared, List.of());
    return member.arguments.apply(
        typeOf(BoundTypes.join(Kind.OPERATION, TypeExpr.TYPE_OF, "", List.of(name), "", "")));
  }

  /** Returns the members of a type, hidden ones included. */
  List<Member> members(TypeExpr type) {
    return step(List.of(), () -> findMembers(reduce(type)));
  }

  private List<Member> findMembers(TypeExpr type) {
    Declared target = BoundTypes.target(type);
    List<TypeExpr> parts = type.parts();
    return switch (type.kind()) {
      case NAME -> target == null ? List.of() : members(target, Substitution.of(target, parts));
      case VARIABLE ->
          members(requireNonNullElse(BoundTypes.boundOfVariable(type), BoundTypes.UNKNOWN));
      case WRAPPER -> type.name().equals("()") ? members(parts.get(0)) : List.of();
      case OBJECT -> fields(type);
      case UNION -> common(parts);
      case INTERSECTION -> {
        List<Member> all = new ArrayList<>();
        parts.forEach(part -> addNew(all, members(part)));
        yield all;
      }
      case OPERATION ->
          switch (type.name()) {
            case TypeExpr.SELF -> target == null ? List.of() : members(target, Substitution.NONE);
            case TypeExpr.TYPE_OF -> {
              Declared value = parts.isEmpty() ? null : BoundTypes.target(parts.get(0));
              yield value == null ? List.of() : members(value, Substitution.NONE);
            }
            case TypeExpr.MAPPED ->
                parts.size() == 2 ? mapped(parts.get(0), parts.get(1)) : List.of();
            case TypeExpr.CONDITIONAL -> common(parts.subList(2, parts.size()));
            default -> List.of();
          };
      default -> List.of();
    };
  }

  /** Returns the members of a type, of an alias, or of a value. */
  List<Member> members(Declared declared, Substitution arguments) {
    if (!arguments.values().isEmpty()) {
      return findMembers(declared, arguments);
    }
    List<Member> known = plainMembers.get(declared);
    if (known == null) {
      known = findMembers(declared, arguments);
      plainMembers.put(declared, known);
    }
    return known;
  }

  private List<Member> findMembers(Declared declared, Substitution arguments) {
    TopicShape shape = declared.shape();
    if (shape == null
        || (declared.inProject() != null && types.catalog.members(shape).size() > mostMembers)) {
      return List.of();
    }
    TypeExpr meaning = BoundTypes.unalias(BoundTypes.generic(declared));
    boolean structural = shape.file().syntax().has(TypeRules.Feature.STRUCTURAL);
    List<Member> all = new ArrayList<>();
    if (!structural && meaning == null) {
      for (Member member :
          declared.is(Role.CONTAINER) ? new DeclaredMembers(types).of(declared) : all) {
        all.add(arguments.values().isEmpty() ? member : member.through(arguments));
      }
      return all;
    }
    declared.members().forEach(member -> all.add(new Member(member, arguments, Member.Source.OWN)));
    List<TypeExpr> sources =
        meaning != null
            ? List.of(meaning)
            : declared.is(Role.CONTAINER)
                ? types.lineage.parents(declared)
                : declared.is(Role.CALLABLE) ? List.of() : List.of(resultOf(declared));
    for (TypeExpr source : sources) {
      addNew(
          all,
          members(arguments.apply(source)).stream()
              .filter(
                  member ->
                      member.declared == null
                          || !requireNonNull(member.declared.shape()).isConstructor())
              .filter(
                  member ->
                      declared.is(Role.CONTAINER)
                          || BoundTypes.is(source, TypeExpr.TYPE_OF)
                          || !member.isStatic())
              .map(Member::inherited)
              .toList());
    }
    return all;
  }

  private static void addNew(List<Member> all, List<Member> more) {
    Set<String> taken = new HashSet<>();
    all.forEach(member -> taken.add(member.name));
    more.stream().filter(member -> !taken.contains(member.name)).forEach(all::add);
  }

  private List<Member> fields(TypeExpr object) {
    List<Member> all = new ArrayList<>();
    for (TypeExpr field : object.parts()) {
      TypeExpr type = field.parts().isEmpty() ? BoundTypes.UNKNOWN : field.parts().get(0);
      if (field.name().equals("...")) {
        addNew(all, members(type));
      } else {
        all.add(new Member(BoundTypes.fieldName(field), type, field.name().endsWith("?")));
      }
    }
    return all;
  }

  /** Returns what all of some types have. One with no values, an empty union, does not count. */
  private List<Member> common(List<TypeExpr> choices) {
    List<Member> shared = null;
    for (TypeExpr choice : choices) {
      if (choice.kind() == Kind.UNION && choice.parts().isEmpty()) {
        continue;
      }
      List<Member> members = members(choice);
      Set<String> names = new HashSet<>();
      members.forEach(member -> names.add(member.name));
      shared =
          shared == null
              ? members
              : shared.stream().filter(member -> names.contains(member.name)).toList();
    }
    return shared == null ? List.of() : shared;
  }

  /** A key whose type is taken from another type's member keeps that member's declaration. */
  private List<Member> mapped(TypeExpr variable, TypeExpr value) {
    Map<String, Member> sources = new HashMap<>();
    if (BoundTypes.is(value, TypeExpr.INDEX)
        && value.parts().size() == 2
        && value.parts().get(1).name().equals(variable.name())) {
      members(value.parts().get(0)).forEach(member -> sources.putIfAbsent(member.name, member));
    }
    List<Member> all = new ArrayList<>();
    for (TypeExpr key :
        choices(requireNonNullElse(BoundTypes.boundOf(variable), BoundTypes.UNKNOWN))) {
      if (key.kind() == Kind.LITERAL && key.name().startsWith("\"")) {
        String name = key.name().substring(1, key.name().length() - 1);
        TypeExpr type = new Substitution(null, Map.of(variable.name(), key)).apply(value);
        all.add(sources.getOrDefault(name, new Member(name, type, false)));
      }
    }
    return all;
  }

  /** Returns the members of a union at any depth, or else the type itself. */
  List<TypeExpr> choices(TypeExpr type) {
    TypeExpr plain = expand(type);
    if (plain.kind() != Kind.UNION) {
      return List.of(plain);
    }
    List<TypeExpr> all = new ArrayList<>();
    plain
        .parts()
        .forEach(part -> all.addAll(step(List.of(BoundTypes.UNKNOWN), () -> choices(part))));
    return all;
  }
}
