package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/**
 * Something that code can name. It may be a topic, a declaration of another library, or a member
 * that no source spells out, such as a default constructor. Immutable.
 */
public interface Entity {
  /** Returns its preferred public name, such as {@code [java, util, Map]}, or else its symbol. */
  List<String> name();

  /** Returns its topic, if that is on a page. */
  Optional<ResolvedTopic> topic();

  /** Returns where another site documents it, if that is known. */
  Optional<String> url();

  /** Returns the type that declares it, if it is a member. */
  Optional<Entity> owner();

  /** Returns whether users of the library can name it. */
  boolean isPublic();

  /**
   * Returns its declaring code, or an empty string. In that of an inherited member, the heir's type
   * arguments stand in place of the variables.
   */
  String prototypeText();
}
