/** Chooses glyphs, and embeds their fonts. */
@NullMarked
package dev.plaindoc.pdf.font;

import org.jspecify.annotations.NullMarked;
