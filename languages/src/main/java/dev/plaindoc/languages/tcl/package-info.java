/** The prototypes of Tcl. */
@NullMarked
package dev.plaindoc.languages.tcl;

import org.jspecify.annotations.NullMarked;
