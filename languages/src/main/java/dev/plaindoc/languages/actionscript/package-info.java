/** Full support for ActionScript. */
@NullMarked
package dev.plaindoc.languages.actionscript;

import org.jspecify.annotations.NullMarked;
