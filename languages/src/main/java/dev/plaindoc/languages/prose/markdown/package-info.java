/** Reads Markdown, in comments and in guide pages. */
@NullMarked
package dev.plaindoc.languages.prose.markdown;

import org.jspecify.annotations.NullMarked;
