/**
 * Runs a declaration-only ANTLR grammar on Plaindoc's tokens, so that a language needs no lexer.
 *
 * <p>A language extends {@link dev.plaindoc.grammars.Outliner}, which matches one member after
 * another and recovers from syntax errors, and implements {@link
 * dev.plaindoc.grammars.TerminalScanner}, which decides what the grammar sees as one terminal. Both
 * look at the file through {@link dev.plaindoc.grammars.CodeTokens}.
 *
 * <p>This package is supported as {@code dev.plaindoc.api} is: a later release only adds to it.
 * Whatever {@code Outliner} and {@code TerminalScanner} gain has a default.
 */
@NullMarked
package dev.plaindoc.grammars;

import org.jspecify.annotations.NullMarked;
