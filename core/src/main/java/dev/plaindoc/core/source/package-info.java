/** Finds the source files and decodes them. */
@NullMarked
package dev.plaindoc.core.source;

import org.jspecify.annotations.NullMarked;
