/** Threads, progress and the wording of failures. */
@NullMarked
package dev.plaindoc.core.work;

import org.jspecify.annotations.NullMarked;
