/** Full support for Rust. */
@NullMarked
package dev.plaindoc.languages.rust;

import org.jspecify.annotations.NullMarked;
