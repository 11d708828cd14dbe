package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import java.util.List;
import java.util.Optional;

/**
 * Which changes to a declaration break the code that uses it. The defaults suit a language that
 * checks types and passes arguments by position. Called from several threads at once.
 */
public interface CompatibilityRules {
  /** How strictly the language checks a call against the declaration. */
  enum CallChecking {
    /** Nothing: a call may have any number of arguments. */
    NOTHING,
    /** The number and names of the arguments. Types are only hints. */
    ARGUMENTS,
    /** Types too, but differently written ones may accept the same values, as in TypeScript. */
    LOOSE_TYPES,
    /** Exact types: a parameter of another type makes another declaration. */
    TYPES
  }

  /** How a caller may give an argument. */
  enum ArgumentPassing {
    /** Only by its position. */
    BY_POSITION,
    /** Only by its name. */
    BY_NAME,
    /** In either way. */
    EITHER
  }

  /** What adding or removing a modifier does to code that uses the declaration. */
  enum ModifierEffect {
    /** Neither breaks it. */
    NONE,
    /** Adding the modifier breaks it, as with {@code readonly}. */
    RESTRICTS,
    /** Adding it breaks only code that extends the type or assigns, as with {@code final}. */
    RESTRICTS_HEIRS,
    /** Removing the modifier breaks it, as with {@code virtual}. */
    ENABLES,
    /** Both break it, as with {@code static}. */
    CHANGES
  }

  /** Returns how strictly calls are checked. */
  default CallChecking callChecking() {
    return CallChecking.TYPES;
  }

  /** Returns how the parameter at a position is passed. */
  default ArgumentPassing argumentPassing(Prototype prototype, int parameter) {
    return ArgumentPassing.BY_POSITION;
  }

  /**
   * Returns the effect of a word in a prototype, if it is a modifier or names an annotation that
   * matters; nothing for any other word. The engine handles visibility itself.
   */
  default Optional<ModifierEffect> modifierEffect(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "final", "sealed" -> ModifierEffect.RESTRICTS_HEIRS;
          case "abstract", "readonly" -> ModifierEffect.RESTRICTS;
          case "virtual", "open" -> ModifierEffect.ENABLES;
          case "static", "async" -> ModifierEffect.CHANGES;
          case "override", "inline", "extern", "volatile" -> ModifierEffect.NONE;
          default -> null;
        });
  }

  /**
   * Returns whether adding a member to a type breaks its users, because they must now implement it,
   * match on it or initialise it. By default an abstract member does.
   *
   * @param members the members that the type had before, hidden ones included
   */
  default boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    return member.modifiers().contains(Modifier.ABSTRACT);
  }

  /** Returns whether a class that declares no constructor has one without parameters. */
  default boolean hasImplicitConstructor() {
    return false;
  }

  /**
   * Returns whether every object has such a member anyway, as with Java's {@code toString()}.
   * Adding or removing it is then no change.
   */
  default boolean isInheritedByAll(Topic member) {
    return false;
  }

  /** Returns whether a type has only private parts, so that users cannot tell what kind it is. */
  default boolean isOpaque(Topic type, List<Topic> members) {
    return false;
  }

  /** Returns whether a function or a value with no written type has an inferred one. */
  default boolean infersResults() {
    return false;
  }

  /** Returns whether a primitive type takes values of other types too, as {@code any} does. */
  default boolean isCatchAll(String primitive) {
    return false;
  }

  /** Returns whether a type of another library has just one full name, as it does on the JVM. */
  default boolean hasUniqueTypeNames() {
    return false;
  }
}
