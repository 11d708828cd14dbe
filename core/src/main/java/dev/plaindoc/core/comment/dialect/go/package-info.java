/** Go's doc comments. */
@NullMarked
package dev.plaindoc.core.comment.dialect.go;

import org.jspecify.annotations.NullMarked;
