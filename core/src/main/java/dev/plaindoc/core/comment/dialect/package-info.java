/** Picks the dialect of a comment that has no Natural Docs header. */
@NullMarked
package dev.plaindoc.core.comment.dialect;

import org.jspecify.annotations.NullMarked;
