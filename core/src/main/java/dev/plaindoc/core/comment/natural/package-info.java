/** Reads the headers and markup of Natural Docs. */
@NullMarked
package dev.plaindoc.core.comment.natural;

import org.jspecify.annotations.NullMarked;
