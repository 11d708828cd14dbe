/** Turns the bytes of a file into text. */
@NullMarked
package dev.plaindoc.core.encoding;

import org.jspecify.annotations.NullMarked;
