package dev.plaindoc.pdf.layout;

import dev.plaindoc.pdf.font.Cluster;
import dev.plaindoc.pdf.font.Typeface;
import java.util.List;

/** Something on a strip. Distances are in points, rightwards and downwards from its corner. */
public sealed interface Mark {
  /** Glyphs of one font on a baseline; each character of the string is a glyph's number. */
  record Text(
      float x,
      float y,
      float width,
      String glyphs,
      Typeface typeface,
      Style style,
      List<Cluster> clusters)
      implements Mark {}

  /** A filled rectangle. */
  record Box(float x, float y, float width, float height, int color) implements Mark {}

  /** An image, by its name among the book's resources. */
  record Picture(float x, float y, float width, float height, String name) implements Mark {}

  /** A place that links and bookmarks lead to. */
  record Place(String name) implements Mark {}

  /**
   * Marks that are stretched by factors and then moved together. Links and places are not
   * stretched.
   */
  record Moved(float x, float y, float scaleX, float scaleY, List<Mark> marks) implements Mark {}
}
