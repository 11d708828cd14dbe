/** Notes what a builder reads, so that a rebuild can be exact. */
@NullMarked
package dev.plaindoc.core.track;

import org.jspecify.annotations.NullMarked;
