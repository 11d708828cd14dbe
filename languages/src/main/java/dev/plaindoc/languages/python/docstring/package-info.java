/** Python docstrings in Google, NumPy and reStructuredText style. */
@NullMarked
package dev.plaindoc.languages.python.docstring;

import org.jspecify.annotations.NullMarked;
