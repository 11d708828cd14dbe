/** Reads Markdown, in comments and in guide pages. */
@NullMarked
package dev.plaindoc.core.comment.dialect.markdown;

import org.jspecify.annotations.NullMarked;
