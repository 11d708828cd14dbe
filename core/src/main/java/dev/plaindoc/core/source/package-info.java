/** Finds the source files. */
@NullMarked
package dev.plaindoc.core.source;

import org.jspecify.annotations.NullMarked;
