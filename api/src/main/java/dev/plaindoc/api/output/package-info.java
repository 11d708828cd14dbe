/** The extension point for output formats. */
@NullMarked
package dev.plaindoc.api.output;

import org.jspecify.annotations.NullMarked;
