package dev.plaindoc.languages.sites;

import java.util.List;

/**
 * A place in the site that another generator made of the project.
 *
 * @param anchor empty for the page itself; neither it nor the path is URL-encoded
 * @param name what it documents; empty if that is unknown
 * @param parameters those of one of several overloads, in their parentheses; or empty
 */
record OldAddress(
    String path, String anchor, List<String> name, String parameters, Kind kind, Style style) {
  /** What the name is of, as far as the address tells. */
  enum Kind {
    MODULE,
    TYPE,
    /** Anything else in code. */
    OTHER
  }

  /** How the generator names pages and anchors. */
  enum Style {
    /** An inventory lists every anchor, with its full name. */
    LISTED,
    /** An anchor is a member's kind and name, as in {@code method.len}. */
    RUSTDOC,
    /** An anchor is a member's name, and a page's name may start with that of an entry file. */
    TYPEDOC,
    /** Each member has a page, whose name may start with those of subprojects. */
    DOKKA
  }
}
