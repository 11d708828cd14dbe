/** PHPDoc. */
@NullMarked
package dev.plaindoc.core.comment.dialect.phpdoc;

import org.jspecify.annotations.NullMarked;
