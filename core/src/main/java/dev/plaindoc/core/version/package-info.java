/** The order of a library's versions, and since which of them each declaration exists. */
@NullMarked
package dev.plaindoc.core.version;

import org.jspecify.annotations.NullMarked;
