/** KDoc. */
@NullMarked
package dev.plaindoc.core.comment.dialect.kdoc;

import org.jspecify.annotations.NullMarked;
