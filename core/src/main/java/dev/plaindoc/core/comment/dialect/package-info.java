/** The registry of dialects, and the Natural Docs style with its arrow notation. */
@NullMarked
package dev.plaindoc.core.comment.dialect;

import org.jspecify.annotations.NullMarked;
