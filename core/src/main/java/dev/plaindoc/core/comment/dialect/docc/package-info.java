/** The comments that DocC reads. */
@NullMarked
package dev.plaindoc.core.comment.dialect.docc;

import org.jspecify.annotations.NullMarked;
