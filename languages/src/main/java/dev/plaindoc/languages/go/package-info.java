/** Full support for Go. */
@NullMarked
package dev.plaindoc.languages.go;

import org.jspecify.annotations.NullMarked;
