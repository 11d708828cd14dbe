/** Writes Markdown, and reads it back. */
@NullMarked
package dev.plaindoc.text.markdown;

import org.jspecify.annotations.NullMarked;
