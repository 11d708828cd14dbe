/** Expands a crate's own {@code macro_rules!} where they stand for items. */
@NullMarked
package dev.plaindoc.languages.rust.macros;

import org.jspecify.annotations.NullMarked;
