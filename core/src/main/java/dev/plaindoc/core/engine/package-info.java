/** Ties the phases together behind the public interfaces. */
@NullMarked
package dev.plaindoc.core.engine;

import org.jspecify.annotations.NullMarked;
