/** Languages made ready for use, and prototypes. */
@NullMarked
package dev.plaindoc.core.syntax;

import org.jspecify.annotations.NullMarked;
