/** Reads two versions of a library, and compares what their users can reach. */
@NullMarked
package dev.plaindoc.core.diff;

import org.jspecify.annotations.NullMarked;
