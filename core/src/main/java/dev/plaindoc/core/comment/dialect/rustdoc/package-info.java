/** The comments that rustdoc reads. */
@NullMarked
package dev.plaindoc.core.comment.dialect.rustdoc;

import org.jspecify.annotations.NullMarked;
