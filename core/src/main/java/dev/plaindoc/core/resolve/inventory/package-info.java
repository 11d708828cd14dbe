/** Reads the files in which other sites list the names that they document. */
@NullMarked
package dev.plaindoc.core.resolve.inventory;

import org.jspecify.annotations.NullMarked;
