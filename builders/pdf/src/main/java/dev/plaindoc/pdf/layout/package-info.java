/**
 * Breaks text into lines and lines into pages. A {@code Sheet} is a page of the PDF, since a
 * <em>page</em> is a page of the documentation, which becomes a chapter. Content is typeset as
 * {@code Strip}s, which hold {@code Mark}s.
 */
@NullMarked
package dev.plaindoc.pdf.layout;

import org.jspecify.annotations.NullMarked;
