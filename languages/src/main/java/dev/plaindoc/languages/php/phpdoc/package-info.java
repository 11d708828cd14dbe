/** PHPDoc. */
@NullMarked
package dev.plaindoc.languages.php.phpdoc;

import org.jspecify.annotations.NullMarked;
