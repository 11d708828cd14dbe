/** Finds dead links, wrong parameters and missing comments. */
@NullMarked
package dev.plaindoc.core.check;

import org.jspecify.annotations.NullMarked;
