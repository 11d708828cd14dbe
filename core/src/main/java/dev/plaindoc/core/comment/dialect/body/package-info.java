/** Builds the markup tree that every dialect produces. */
@NullMarked
package dev.plaindoc.core.comment.dialect.body;

import org.jspecify.annotations.NullMarked;
