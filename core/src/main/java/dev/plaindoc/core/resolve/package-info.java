/** Links topics, and works out hierarchy and indexes. */
@NullMarked
package dev.plaindoc.core.resolve;

import org.jspecify.annotations.NullMarked;
