package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.Modifier;

/** A boolean property of a topic. A set of them is a bit mask in an int. */
public enum Trait {
  /** A grammar found it. */
  DECLARED,
  /** A comment belongs to it. */
  DOCUMENTED,
  /** Its comment has a header line. */
  HEADED,
  /** The engine made it: an automatic group, or the topic that heads a page. */
  AUTOMATIC,
  /** It repeats a declaration that stands elsewhere. */
  SECONDARY,
  /** It only adds to a type that is declared elsewhere. It is secondary too. */
  EXTENSION,
  /** Other topics are in its scope. */
  CONTAINER,
  /** Its header names something else than the code below it does. */
  MISMATCHED,
  /** Its links follow the rules of Natural Docs rather than those of a compiler. */
  NATURAL,
  /**
   * A tag in its comment, or its language's parser, keeps it out of the API whatever its
   * visibility.
   */
  WITHHELD,
  /** Names in its text are linked automatically, as in Doxygen. */
  LINKS_NAMES,
  /** Its comment takes the tags that it lacks from what it overrides. */
  INHERITS_TAGS,
  /** It describes a group of declarations. */
  GROUP,
  /** It adds to a group that another topic may describe. */
  GROUP_ADDITION,
  /** It is a page of prose within a source file. */
  PAGE,
  /** It is the text of the home page. */
  MAIN_PAGE,
  /** Its text lists something that is still to do. */
  TO_DO,
  /** The modifier of this name. */
  STATIC,
  /** The modifier of this name. */
  ABSTRACT,
  /** The modifier of this name. */
  DEPRECATED,
  /** A transformer replaced its text. */
  REWRITTEN;

  /** Returns the trait that stands for a modifier. */
  public static Trait of(Modifier modifier) {
    return switch (modifier) {
      case STATIC -> STATIC;
      case ABSTRACT -> ABSTRACT;
      case DEPRECATED -> DEPRECATED;
    };
  }

  /** Returns this trait's bit. */
  public int bit() {
    return 1 << ordinal();
  }

  /** Returns whether this trait is in a set. */
  public boolean in(int traits) {
    return (traits & bit()) != 0;
  }
}
