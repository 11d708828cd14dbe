/** Calls Plaindoc from a program. */
@NullMarked
package dev.plaindoc.example.embedding;

import org.jspecify.annotations.NullMarked;
