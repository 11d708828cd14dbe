/** What users of a library can reach, by which names, and what is shown. */
@NullMarked
package dev.plaindoc.core.resolve.surface;

import org.jspecify.annotations.NullMarked;
