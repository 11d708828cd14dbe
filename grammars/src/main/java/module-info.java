import org.jspecify.annotations.NullMarked;

/** Declaration-only grammars, and the adapter that feeds them tokens. */
@NullMarked
module dev.plaindoc.grammars {
  requires transitive dev.plaindoc.api;
  requires transitive org.antlr.antlr4.runtime;

  exports dev.plaindoc.grammars;
  exports dev.plaindoc.grammars.parsers;
}
