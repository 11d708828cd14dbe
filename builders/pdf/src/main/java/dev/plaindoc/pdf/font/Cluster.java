package dev.plaindoc.pdf.font;

import java.util.List;

/**
 * The glyphs that some characters make together, such as a syllable or a letter with its marks.
 * Lengths are for a size of one point.
 */
public record Cluster(String text, List<Placed> glyphs, float advance) {
  /** A glyph's number in its font, and its place in the cluster. Up is positive. */
  public record Placed(int number, float x, float y) {}
}
