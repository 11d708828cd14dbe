package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.TrackedCache;
import dev.plaindoc.core.track.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions about the types of a project. It reads the project through a catalog, so
 * during a build each answer is tracked. Thread-safe.
 */
public final class TypeResolver {
  /** An inferred type that is longer than this helps no reader. */
  private static final int LONGEST_INFERRED = 200;

  final Catalog catalog;
  final TypeContext context;
  final CompiledLanguages syntaxes;
  final Libraries libraries;
  final NameLookup names;
  final Lineage lineage;
  final Overrides overrides;
  private final Map<TopicShape, InProject> declarations = new ConcurrentHashMap<>();
  private final TrackedCache<Declared, Signature> signatures;
  private final TrackedCache<Declared, List<Declared>> implicit;
  private final TrackedCache<Declared, Optional<TypeExpr>> inferred;

  /** Starts with nothing worked out. */
  public TypeResolver(
      Catalog catalog, TypeContext context, CompiledLanguages syntaxes, Tracker tracker) {
    this.catalog = catalog;
    this.context = context;
    this.syntaxes = syntaxes;
    libraries = new Libraries(this, tracker);
    names = new NameLookup(this, tracker);
    lineage = new Lineage(this, tracker);
    overrides = new Overrides(this, tracker);
    signatures = new TrackedCache<>(tracker);
    implicit = new TrackedCache<>(tracker);
    inferred = new TrackedCache<>(tracker);
  }

  Declared of(TopicShape topic) {
    InProject known = declarations.get(topic);
    return known != null
        ? known
        : declarations.computeIfAbsent(topic, key -> new InProject(this, key));
  }

  Signature signature(Declared declared) {
    return signatures.get(
        declared,
        key -> {
          TopicShape shape = key.shape();
          if (key.inProject() != null) {
            // Records the read of the prototype.
            catalog.moduleOf(requireNonNull(shape));
          }
          return shape == null ? Signature.EMPTY : bind(key, shape.writtenSignature());
        });
  }

  private static Signature bind(Declared from, Signature written) {
    return written.map(new Binder(from, written)::bind);
  }

  /** Binds a signature where a topic stands. The result is not kept, as most are needed once. */
  public Signature bind(TopicShape topic, Signature written) {
    return bind(of(topic), written);
  }

  /** Returns the type that a name stands for where a topic stands; none for a type variable. */
  public Optional<Entity> find(TopicShape from, String name) {
    return target(
        from,
        from.writtenSignature().names().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElse(TypeExpr.of(Kind.NAME, name, name, 0, List.of())));
  }

  /** Returns the type that one name in a topic's written signature stands for. */
  public Optional<Entity> target(TopicShape from, TypeExpr name) {
    TypeExpr bound = new Binder(of(from), from.writtenSignature()).bind(name);
    return bound.kind() == Kind.NAME ? bound.target() : Optional.empty();
  }

  /** Returns the symbol of the type that a name stands for, with dots; or else the name. */
  public String fullName(TopicShape from, String name) {
    Declared type = name.isEmpty() ? null : names.find(from, name, 0, Declared.Place.TYPE);
    if (type == null || new Linker(catalog).isVariable(from, name)) {
      return name;
    }
    TopicShape own = type.inProject();
    return String.join(".", own != null ? own.symbol() : type.name());
  }

  /** Returns the anchor that a method has once its type variables are erased, if that differs. */
  public Optional<String> erasedAnchor(TopicShape method, Signature bound) {
    Map<String, String> erasures = new HashMap<>(0);
    for (Parameter parameter : bound.parameters()) {
      TypeExpr type = parameter.typeExpr().orElse(BoundTypes.UNKNOWN);
      while (type.kind() == Kind.WRAPPER) {
        type = type.parts().get(0);
      }
      if (type.kind() == Kind.VARIABLE) {
        erasures.put(type.name(), Overrides.erasure(type, method.file().syntax()));
      }
    }
    return erasures.isEmpty()
        ? Optional.empty()
        : method
            .file()
            .syntax()
            .libraryRules()
            .anchor(
                method.withoutText(),
                name -> erasures.containsKey(name) ? erasures.get(name) : fullName(method, name));
  }

  /** Returns a type without the pointers, optionals and the like around it. */
  public static TypeExpr unwrapped(TypeExpr type) {
    return type.kind() == Kind.WRAPPER && !type.name().startsWith("[") && type.parts().size() == 1
        ? unwrapped(type.parts().get(0))
        : type;
  }

  /** Returns what a member overrides or implements, the nearest first. */
  public List<Declared> overridden(TopicShape member) {
    boolean kind =
        member.is(Role.CALLABLE)
            || member.is(Role.PROPERTY)
            || (member.is(Role.VARIABLE)
                && member.file().syntax().has(TypeRules.Feature.STRUCTURAL));
    return kind && member.is(Trait.DECLARED) && member.access() != Visibility.PRIVATE
        ? overrides.of(of(member))
        : List.of();
  }

  /** Returns the ancestors of a type, the nearest first. */
  public List<Entity> ancestors(TopicShape type) {
    return lineage.ancestors(of(type).whole()).stream()
        .<Entity>map(Lineage.Ancestor::type)
        .toList();
  }

  /** Returns the direct parents of a type, without the root type. */
  public List<TypeExpr> parents(Declared type) {
    return lineage.parents(type.whole()).stream().map(Lineage::throughAliases).toList();
  }

  /** Returns a topic as the member of a module that exports it under a name. */
  public Entity exported(String name, TopicShape topic) {
    return new Member(name, of(topic));
  }

  /** Returns a topic as an entity. */
  public Entity entity(TopicShape topic) {
    return of(topic);
  }

  /** Returns all members of a type or an object, hidden ones included. */
  public List<Member> members(TopicShape topic) {
    return members(topic, Integer.MAX_VALUE);
  }

  /** Returns the members, without those of any type that declares more than some number. */
  public List<Member> members(TopicShape topic, int most) {
    boolean object =
        topic.file().syntax().has(TypeRules.Feature.STRUCTURAL) && topic.isDeclaration();
    return object || topic.is(Role.CONTAINER)
        ? new Evaluation(this, most).members(of(topic).whole(), Substitution.NONE)
        : List.of();
  }

  List<Declared> implicitMembers(Declared type) {
    TopicShape shape = type.inProject();
    return shape == null || !shape.is(Trait.DECLARED)
        ? List.of()
        : implicit.get(type, key -> findImplicit(key, shape));
  }

  private List<Declared> findImplicit(Declared type, TopicShape shape) {
    CompiledLanguage syntax = shape.file().syntax();

    List<Declared> added = new ArrayList<>();
    for (Declaration member :
        syntax
            .typeRules()
            .implicitMembers(shape.withoutText(), topicsIn(type), () -> knownAncestors(type))) {
      Declaration scoped = member.toBuilder().scope(shape.symbol()).build();
      SourceTopic topic = SourceTopic.of(scoped, syntaxes.type(member.type()), syntax);
      added.add(new Implicit(type, TopicShape.unnumbered(shape.file(), topic)));
    }
    return added;
  }

  private static List<Topic> topicsIn(Declared type) {
    return Lists.transform(type.members(), member -> requireNonNull(member.shape()).withoutText());
  }

  private Map<Topic, List<Topic>> knownAncestors(Declared type) {
    Map<Topic, List<Topic>> known = new LinkedHashMap<>();
    for (Lineage.Ancestor ancestor : lineage.ancestors(type)) {
      TopicShape shape = ancestor.type().shape();
      if (shape != null) {
        known.put(shape.withoutText(), topicsIn(ancestor.type()));
      }
    }
    return known;
  }

  /** Returns what the parser has said of a type that the author left out, with its names bound. */
  TypeExpr inferredExpression(Declared declared) {
    TopicShape shape = declared.shape();
    if (shape == null || shape.inferredType().isEmpty()) {
      return BoundTypes.UNKNOWN;
    }
    TypeExpr written = shape.file().syntax().typeRules().inferredType(shape.inferredType());
    return new Binder(declared, declared.signature()).bind(written);
  }

  /** Returns the result that the author left out, if all of it can be worked out. */
  public Optional<TypeExpr> inferredResult(TopicShape topic) {
    return topic.inferredType().isEmpty()
        ? Optional.empty()
        : inferred.get(
            of(topic),
            key ->
                Optional.of(new Evaluation(this).resultOf(key))
                    .filter(
                        type ->
                            !type.text().contains(BoundTypes.UNSHOWN)
                                && !type.text().contains("{ ..."))
                    .filter(
                        type ->
                            !type.text().contains("typeof ")
                                || topic.file().syntax().has(TypeRules.Feature.STRUCTURAL))
                    .filter(type -> type.text().length() <= LONGEST_INFERRED));
  }

  /** Returns the functions that a value stands for: those it names, or its type's call members. */
  public List<TopicShape> functionsBehind(TopicShape value) {
    if (!value.file().syntax().has(TypeRules.Feature.STRUCTURAL)
        || !value.isDeclaration()
        || value.is(Role.CALLABLE)
        || value.is(Role.CONTAINER)) {
      return List.of();
    }
    Evaluation evaluation = new Evaluation(this);
    TypeExpr type = evaluation.reduce(evaluation.resultOf(of(value)));
    Declared named =
        BoundTypes.is(type, TypeExpr.TYPE_OF) ? BoundTypes.target(type.parts().get(0)) : null;
    Stream<@Nullable Declared> functions =
        named != null
            ? named.parts().stream().map(each -> each)
            : evaluation.named(type, BoundTypes.literal("()")).stream().map(Member::declared);
    List<TopicShape> found = new ArrayList<>();
    functions.forEach(
        each -> {
          TopicShape function = each == null ? null : each.inProject();
          if (function != null && function.is(Role.CALLABLE)) {
            found.add(function);
          }
        });
    return found;
  }

  /** Returns a member's visibility, which an override may leave to the member that it overrides. */
  public @Nullable Visibility visibilityOf(TopicShape member) {
    List<Declared> overridden =
        member.file().syntax().typeRules().inheritsVisibility(member.withoutText())
            ? overridden(member)
            : List.of();
    // The one that states it is the remotest.
    TopicShape first =
        overridden.isEmpty() ? null : overridden.get(overridden.size() - 1).inProject();
    return first == null || first.is(Trait.WITHHELD) ? member.access() : first.access();
  }
}
