package dev.plaindoc.pdf.layout;

import java.util.ArrayList;
import java.util.List;

/** A horizontal slice of content, such as a line of text. Pages break only between strips. */
public final class Strip {
  /** How far a background overlaps the next strip, so that no seam shows between them. */
  public static final float OVERLAP = 0.3f;

  private final List<Mark> marks = new ArrayList<>(4);
  private float height;
  private boolean gap;
  private boolean keepsWithNext;
  private List<Strip> header = List.of();

  /** Starts an empty strip. */
  public Strip(float height) {
    this.height = height;
  }

  /** Returns space that is dropped at a page break. */
  public static Strip gap(float height) {
    Strip strip = new Strip(height);
    strip.gap = true;
    return strip;
  }

  /** Forbids a break after any of the strips, and returns them. */
  public static List<Strip> keepTogether(List<Strip> strips) {
    strips.forEach(Strip::keepWithNext);
    return strips;
  }

  /** Joins columns into strips that can still be broken between any two lines. */
  public static List<Strip> sideBySide(List<List<Strip>> columns) {
    List<Strip> joined = new ArrayList<>();
    int[] next = new int[columns.size()];
    while (true) {
      float tallest = -1;
      for (int i = 0; i < next.length; i++) {
        if (next[i] < columns.get(i).size()) {
          tallest = Math.max(tallest, columns.get(i).get(next[i]).height);
        }
      }
      if (tallest < 0) {
        return joined;
      }
      Strip slice = gap(tallest);
      for (int i = 0; i < next.length; i++) {
        List<Strip> column = columns.get(i);
        for (float y = 0; next[i] < column.size() && y + column.get(next[i]).height <= tallest; ) {
          Strip strip = column.get(next[i]++);
          // A line of smaller type is moved down, to share the baseline of its neighbours.
          slice.absorb(
              strip,
              y == 0 && strip.height > tallest * 0.8f
                  ? (tallest - strip.height) * Paragraph.ASCENT
                  : y);
          slice.gap &= strip.gap;
          slice.keepsWithNext |= strip.keepsWithNext;
          y += strip.height;
        }
      }
      joined.add(slice);
    }
  }

  /** Adds a mark in front of the others. */
  public Strip add(Mark mark) {
    marks.add(mark);
    return this;
  }

  /** Adds a mark behind the others. */
  public void behind(Mark mark) {
    marks.add(0, mark);
  }

  /** Adds the marks of another strip, at a distance below the top of this one. */
  public Strip absorb(Strip other, float y) {
    height = Math.max(height, y + other.height);
    return add(new Mark.Moved(0, y, 1, 1, other.marks));
  }

  /** Forbids a break after this strip. */
  public Strip keepWithNext() {
    keepsWithNext = true;
    return this;
  }

  /** Sets what is shown again above this strip if a page starts with it. */
  public void repeatAfterBreak(List<Strip> header) {
    this.header = header;
  }

  /** Returns the height in points. */
  public float height() {
    return height;
  }

  List<Mark> marks() {
    return marks;
  }

  boolean isGap() {
    return gap;
  }

  boolean keepsWithNext() {
    return keepsWithNext;
  }

  List<Strip> header() {
    return header;
  }
}
