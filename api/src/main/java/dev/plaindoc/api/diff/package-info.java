/** What changed between two versions of a library's public API. */
@NullMarked
package dev.plaindoc.api.diff;

import org.jspecify.annotations.NullMarked;
