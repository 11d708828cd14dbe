/** The prototypes of Pascal. */
@NullMarked
package dev.plaindoc.languages.pascal;

import org.jspecify.annotations.NullMarked;
