package dev.plaindoc.api.importer;

import java.util.List;
import java.util.Optional;

/** The names that another library's site documents, so that links can lead there. Immutable. */
public interface Inventory {
  /** What an entry is, as far as that decides which links may lead to it. */
  enum Role {
    /** A type, or whatever may stand for one. */
    TYPE,
    /** Any other name in code. */
    CODE,
    /** A word of a glossary, or a topic that is not about code. */
    TERM,
    /** A labelled place in a text. */
    LABEL,
    /** A whole page. */
    PAGE
  }

  /**
   * One name of the site.
   *
   * @param name with its scope, and for one of several overloads with its parameters
   * @param address from the top of the site
   */
  record Entry(Role role, String name, String address) {}

  /** Returns the names that it lists. */
  List<Entry> entries();

  /**
   * Returns the address that an unlisted name has if it exists, where the site's scheme tells.
   *
   * @param parameters in their parentheses and with the full names of their types, or empty
   */
  default Optional<String> addressOf(List<String> name, String parameters) {
    return Optional.empty();
  }
}
