/** Arrow notation, which marks parameters by their direction. */
@NullMarked
package dev.plaindoc.core.comment.dialect.arrow;

import org.jspecify.annotations.NullMarked;
