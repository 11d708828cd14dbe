/** Compact bytes and checksums, for packed markup and the cache. */
@NullMarked
package dev.plaindoc.core.binary;

import org.jspecify.annotations.NullMarked;
