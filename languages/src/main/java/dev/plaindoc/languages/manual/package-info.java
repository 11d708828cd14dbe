/** Site generators: where a manual is, its settings, and its table of contents. */
@NullMarked
package dev.plaindoc.languages.manual;

import org.jspecify.annotations.NullMarked;
