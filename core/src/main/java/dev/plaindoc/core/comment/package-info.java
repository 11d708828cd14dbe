/** Finds comments and takes their symbols off. */
@NullMarked
package dev.plaindoc.core.comment;

import org.jspecify.annotations.NullMarked;
