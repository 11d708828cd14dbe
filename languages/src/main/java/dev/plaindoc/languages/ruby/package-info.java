/** Full support for Ruby. */
@NullMarked
package dev.plaindoc.languages.ruby;

import org.jspecify.annotations.NullMarked;
