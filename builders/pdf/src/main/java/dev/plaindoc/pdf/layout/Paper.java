package dev.plaindoc.pdf.layout;

/** The size of the sheets, and their margins, in points. */
public record Paper(float width, float height) {
  public static final float SIDE = 64;
  public static final float BOTTOM = 64;
  static final float GUTTER = 24;

  /** Returns the height above the sheet's foot at which text starts. */
  public float top() {
    return height - 74;
  }

  /** Returns the width between the margins. */
  public float textWidth() {
    return width - 2 * SIDE;
  }

  /** Returns the height between the margins. */
  public float textHeight() {
    return top() - BOTTOM;
  }

  /** Returns the width of each of several columns. */
  public float columnWidth(int columns) {
    return (textWidth() - GUTTER * (columns - 1)) / columns;
  }
}
