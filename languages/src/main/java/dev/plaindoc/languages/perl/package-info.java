/** Full support for Perl. */
@NullMarked
package dev.plaindoc.languages.perl;

import org.jspecify.annotations.NullMarked;
