/** The tokens of PHP. */
@NullMarked
package dev.plaindoc.languages.php;

import org.jspecify.annotations.NullMarked;
