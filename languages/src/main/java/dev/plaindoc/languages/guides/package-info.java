/** The formats of guide pages. */
@NullMarked
package dev.plaindoc.languages.guides;

import org.jspecify.annotations.NullMarked;
