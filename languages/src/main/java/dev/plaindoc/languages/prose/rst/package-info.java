/** The syntax of reStructuredText, in pages and in docstrings. */
@NullMarked
package dev.plaindoc.languages.prose.rst;

import org.jspecify.annotations.NullMarked;
