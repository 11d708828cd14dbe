/** Writes edits back into comments. */
@NullMarked
package dev.plaindoc.core.edit;

import org.jspecify.annotations.NullMarked;
