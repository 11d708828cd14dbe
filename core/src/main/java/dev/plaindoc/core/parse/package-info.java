/** Joins comments and declarations into topics. */
@NullMarked
package dev.plaindoc.core.parse;

import org.jspecify.annotations.NullMarked;
