/** The PDF book. Start at {@link dev.plaindoc.pdf.PdfBuilder}. */
@NullMarked
package dev.plaindoc.pdf;

import org.jspecify.annotations.NullMarked;
