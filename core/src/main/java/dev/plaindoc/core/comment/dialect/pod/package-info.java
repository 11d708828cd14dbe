/** Perl's Plain Old Documentation. */
@NullMarked
package dev.plaindoc.core.comment.dialect.pod;

import org.jspecify.annotations.NullMarked;
