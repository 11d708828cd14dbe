/** Natural Docs markup as the dialect of a comment that no other recognises. */
@NullMarked
package dev.plaindoc.core.comment.dialect.natural;

import org.jspecify.annotations.NullMarked;
