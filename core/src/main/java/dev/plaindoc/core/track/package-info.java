/**
 * Records what each call of a builder reads, so that a rebuild can skip the calls whose inputs are
 * unchanged.
 */
@NullMarked
package dev.plaindoc.core.track;

import org.jspecify.annotations.NullMarked;
