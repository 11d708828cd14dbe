/** Full support for PHP. */
@NullMarked
package dev.plaindoc.languages.php;

import org.jspecify.annotations.NullMarked;
