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
  /** What the language holds a caller to. */
  enum Checking {
    /** Nothing: a call may have any number of arguments. */
    NOTHING,
    /** The number and names of the arguments. Types are only hints. */
    ARGUMENTS,
    /** Types too, but two different ones may well fit the same values. */
    LOOSE_TYPES,
    /** Types, so that another type is another declaration. */
    TYPES
  }

  /** How a caller may give an argument. */
  enum Passing {
    /** Only by its place. */
    BY_POSITION,
    /** Only by its name. */
    BY_NAME,
    /** In either way. */
    EITHER
  }

  /** What a modifier means to users. */
  enum Effect {
    /** Nothing. */
    NONE,
    /** Adding it takes something from them, as {@code final} does. */
    RESTRICTS,
    /** Removing it takes something from them, as with {@code virtual}. */
    ENABLES,
    /** Both do, as with {@code static}. */
    CHANGES
  }

  /** Returns what the language holds a caller to. */
  default Checking checking() {
    return Checking.TYPES;
  }

  /** Returns how the parameter at a position is passed. */
  default Passing passing(Prototype prototype, int parameter) {
    return Passing.BY_POSITION;
  }

  /**
   * Returns the effect of a word in a prototype, if it is a modifier or names an annotation that
   * matters. The words of visibility need not be known.
   */
  default Optional<Effect> effect(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "final", "sealed", "abstract", "readonly" -> Effect.RESTRICTS;
          case "virtual", "open" -> Effect.ENABLES;
          case "static", "async" -> Effect.CHANGES;
          case "override", "inline", "extern", "volatile" -> Effect.NONE;
          default -> null;
        });
  }

  /**
   * Returns whether users must do something about a new member of a type: implement it, match it or
   * fill it in.
   *
   * @param members those that the type had before, hidden ones included
   */
  default boolean obliges(Topic member, Topic type, List<Topic> members) {
    return member.modifiers().contains(Modifier.ABSTRACT);
  }

  /** Returns whether a class that declares no constructor has one without parameters. */
  default boolean hasImplicitConstructor() {
    return false;
  }

  /** Returns whether every object has a member of this name and these parameters anyway. */
  default boolean isUniversal(Topic member) {
    return false;
  }

  /** Returns a prototype in which what does not concern callers is overwritten with spaces. */
  default String blanked(String prototype) {
    return prototype;
  }
}
