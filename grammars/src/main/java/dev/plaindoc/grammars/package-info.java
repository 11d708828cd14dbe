/** The adapter between tokens and ANTLR. Start at {@link dev.plaindoc.grammars.Outliner}. */
@NullMarked
package dev.plaindoc.grammars;

import org.jspecify.annotations.NullMarked;
