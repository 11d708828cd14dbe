/** The tokens of Ruby. */
@NullMarked
package dev.plaindoc.languages.ruby;

import org.jspecify.annotations.NullMarked;
