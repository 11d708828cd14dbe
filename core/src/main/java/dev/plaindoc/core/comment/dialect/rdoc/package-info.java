/** RDoc, with the tags and links of YARD. */
@NullMarked
package dev.plaindoc.core.comment.dialect.rdoc;

import org.jspecify.annotations.NullMarked;
