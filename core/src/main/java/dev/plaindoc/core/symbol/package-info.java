/** The symbol table. */
@NullMarked
package dev.plaindoc.core.symbol;

import org.jspecify.annotations.NullMarked;
