/** A minimal PDF format, as a plugin. */
@NullMarked
package dev.plaindoc.example.booklet;

import org.jspecify.annotations.NullMarked;
