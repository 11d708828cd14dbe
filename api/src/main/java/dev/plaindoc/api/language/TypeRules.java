package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * How a language's prototypes are read, and how its types come by their members. The engine binds
 * the names, and works out members and overrides. Called from several threads at once, and only for
 * the topics that are asked about. These have their names and prototypes, but no text.
 */
public interface TypeRules {
  /** Where a language departs from the plainest rules. More may be added. */
  enum Feature {
    /** A member overrides only one with the same parameter types, and not any of its name. */
    OVERLOADS,
    /** Type arguments do not count when parameter types are compared. */
    ERASURE,
    /** Code sees the names of the namespaces around its own. */
    NESTED_NAMESPACES,

    /** Parents may be computed, and a value offers the members of its type. */
    STRUCTURAL,
    /** A member that is declared outside a type may name that type as its receiver. */
    EXTENSIONS,

    /** A parent that the prototype does not list is implemented or mixed in, and not extended. */
    MIXINS
  }

  /** Reads the code that declares a name. What cannot be read should become an opaque type. */
  Signature signature(TopicType type, String name, String code);

  /** Reads what was given to {@link Declaration.Builder#inferredType}. */
  default TypeExpr inferredType(String code) {
    return TypeExpr.of(TypeExpr.Kind.OPAQUE, "", code, 0, List.of());
  }

  /** Returns the features that the language has. */
  default Set<Feature> features() {
    return Set.of();
  }

  /** Returns the full names of the parents that a type has unsaid, besides the root type. */
  default List<String> implicitParents(Topic type) {
    return List.of();
  }

  /**
   * Returns what the compiler adds to a type. Only their types, names and prototypes are used.
   *
   * @param ancestors gives the members of each ancestor whose code is known, the nearest first
   */
  default List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    return List.of();
  }

  /** Returns whether the code in a type can name one of its members without qualifying it. */
  default boolean isInScope(Topic member, Topic owner) {
    return true;
  }

  /** Returns the simple name of the type that a topic is an extension of, or an empty string. */
  default String extendedType(Topic topic) {
    return "";
  }

  /**
   * Returns the simple name of the type that a function or value of a module is shown under, as a
   * constructor is in Go; or an empty string.
   */
  default String relatedType(Topic topic) {
    return "";
  }

  /**
   * Returns what a value is where a type names it: a {@code NAME} if it is an alias, a {@code
   * VARIABLE} if it declares one, and nothing if it is no type.
   */
  default Optional<TypeExpr.Kind> asType(Topic value) {
    return Optional.empty();
  }

  /** Returns whether heirs of a type have a member that is visible and is no constructor. */
  default boolean isInherited(Topic member, Topic owner) {
    return true;
  }

  /** Returns whether a member overrides an inherited one that it matches, and does not hide it. */
  default boolean overrides(Topic member, Topic inherited) {
    return true;
  }

  /** Returns whether a member is as visible as what it overrides, whatever the parser reported. */
  default boolean inheritsVisibility(Topic member) {
    return false;
  }

  /** Returns whether the members of a type become the very own of each type that uses it. */
  default boolean isMixin(Topic type) {
    return false;
  }

  /** Returns whether a member is an alias of a type whose methods its owner offers too. */
  default boolean delegates(Topic member) {
    return false;
  }

  /**
   * Returns what knows the types that are not in the sources.
   *
   * @param libraries the compiled libraries that the project uses
   */
  default Optional<SymbolProvider> symbols(List<Path> libraries) {
    return Optional.empty();
  }
}
