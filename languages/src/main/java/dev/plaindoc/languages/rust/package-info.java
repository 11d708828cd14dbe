/** Rust. */
@NullMarked
package dev.plaindoc.languages.rust;

import org.jspecify.annotations.NullMarked;
