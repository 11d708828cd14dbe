/** RDoc, with the tags and links of YARD. */
@NullMarked
package dev.plaindoc.languages.ruby.rdoc;

import org.jspecify.annotations.NullMarked;
