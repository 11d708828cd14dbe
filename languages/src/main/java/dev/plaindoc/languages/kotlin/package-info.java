/** Full support for Kotlin. */
@NullMarked
package dev.plaindoc.languages.kotlin;

import org.jspecify.annotations.NullMarked;
