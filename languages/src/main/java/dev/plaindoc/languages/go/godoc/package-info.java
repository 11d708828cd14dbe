/** Go's doc comments. */
@NullMarked
package dev.plaindoc.languages.go.godoc;

import org.jspecify.annotations.NullMarked;
