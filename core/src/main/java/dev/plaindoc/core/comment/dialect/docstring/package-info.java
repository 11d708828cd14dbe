/** Python docstrings in Google, NumPy and reStructuredText style. */
@NullMarked
package dev.plaindoc.core.comment.dialect.docstring;

import org.jspecify.annotations.NullMarked;
