/** The dialects with block tags: Javadoc, its Markdown form, JSDoc and Doxygen. */
@NullMarked
package dev.plaindoc.core.comment.dialect.tags;

import org.jspecify.annotations.NullMarked;
