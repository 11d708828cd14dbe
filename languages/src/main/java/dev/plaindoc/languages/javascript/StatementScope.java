package dev.plaindoc.languages.javascript;

import java.util.List;

/**
 * The scope that statements are in: the symbol that their declarations go under, and the kind of
 * code.
 */
record StatementScope(List<String> scope, Kind kind) {
  /** The kinds of code. */
  enum Kind {
    /** The top of a file. */
    FILE,
    /** A namespace, or an ambient module. */
    NAMESPACE,
    /** A namespace that marks what it exports, and so keeps the rest to itself. */
    EXPORTING_NAMESPACE,
    /** A block or a wrapping function, whose variables are mostly local. */
    WRAPPED,
    /** A constructor, where only documented assignments to {@code this} count. */
    CONSTRUCTOR
  }
}
