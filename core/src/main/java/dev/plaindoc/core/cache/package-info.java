/** Keeps parsed files between runs. */
@NullMarked
package dev.plaindoc.core.cache;

import org.jspecify.annotations.NullMarked;
