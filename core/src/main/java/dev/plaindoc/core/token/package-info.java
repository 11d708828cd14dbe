/** Cuts text into tokens. */
@NullMarked
package dev.plaindoc.core.token;

import org.jspecify.annotations.NullMarked;
