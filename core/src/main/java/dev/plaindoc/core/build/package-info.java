/** Runs the builders, and owns their output folders. */
@NullMarked
package dev.plaindoc.core.build;

import org.jspecify.annotations.NullMarked;
