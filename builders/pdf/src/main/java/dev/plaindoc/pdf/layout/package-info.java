/** Breaks text into lines and lines into pages. */
@NullMarked
package dev.plaindoc.pdf.layout;

import org.jspecify.annotations.NullMarked;
