/** XML documentation comments, as in C#. */
@NullMarked
package dev.plaindoc.core.comment.dialect.xml;

import org.jspecify.annotations.NullMarked;
