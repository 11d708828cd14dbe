import org.jspecify.annotations.NullMarked;

/** The adapter that runs a declaration-only ANTLR grammar on Plaindoc's tokens. */
@NullMarked
module dev.plaindoc.grammars {
  requires transitive dev.plaindoc.api;
  requires transitive org.antlr.antlr4.runtime;

  exports dev.plaindoc.grammars;
}
