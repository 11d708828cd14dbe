/** The extension point for programming languages. */
@NullMarked
package dev.plaindoc.api.language;

import org.jspecify.annotations.NullMarked;
