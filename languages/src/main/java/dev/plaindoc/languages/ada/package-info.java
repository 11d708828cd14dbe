/** The prototypes of Ada. */
@NullMarked
package dev.plaindoc.languages.ada;

import org.jspecify.annotations.NullMarked;
