/** The comments that rustdoc reads. */
@NullMarked
package dev.plaindoc.languages.rust.rustdoc;

import org.jspecify.annotations.NullMarked;
