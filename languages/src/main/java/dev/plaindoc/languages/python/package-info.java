/** Full support for Python. */
@NullMarked
package dev.plaindoc.languages.python;

import org.jspecify.annotations.NullMarked;
