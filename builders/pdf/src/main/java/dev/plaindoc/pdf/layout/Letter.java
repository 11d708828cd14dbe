package dev.plaindoc.pdf.layout;

import dev.plaindoc.pdf.font.Cluster;
import dev.plaindoc.pdf.font.Typeface.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * A character, a shaped cluster or a part of an equation: what no line break may split.
 *
 * @param cluster what is drawn in place of the glyph, in the same font, if the script is shaped
 * @param formula what is drawn in its place in an equation
 */
record Letter(
    int codePoint,
    Glyph glyph,
    Style style,
    float width,
    @Nullable Cluster cluster,
    @Nullable Formula formula) {}
