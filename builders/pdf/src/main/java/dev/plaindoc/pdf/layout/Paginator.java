package dev.plaindoc.pdf.layout;

import java.util.ArrayList;
import java.util.List;

/** Distributes strips over sheets and columns. */
public final class Paginator {
  private final Paper paper;
  private final String heading;
  private final int columns;
  private final List<Sheet> sheets = new ArrayList<>();
  private Canvas canvas = new Canvas();
  private int column;
  private float used;

  private Paginator(Paper paper, String heading, int columns) {
    this.paper = paper;
    this.heading = heading;
    this.columns = columns;
  }

  /** Returns at least one sheet, each with a running head and the given number of columns. */
  public static List<Sheet> sheets(Paper paper, String heading, List<Strip> strips, int columns) {
    return new Paginator(paper, heading, columns).distribute(strips);
  }

  private List<Sheet> distribute(List<Strip> strips) {
    float gaps = 0;
    int gapStart = 0;
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      if (strip.isGap()) {
        gaps += strip.height();
        continue;
      }
      if (used > 0 && used + gaps + needed(strips, i) > paper.textHeight()) {
        nextColumn();
        strip.header().forEach(this::draw);
      } else if (used > 0) {
        strips.subList(gapStart, i).forEach(this::draw);
      }
      draw(strip);
      gaps = 0;
      gapStart = i + 1;
    }
    sheets.add(canvas.finish(heading));
    return sheets;
  }

  /**
   * Returns the height of a strip and of those that must stay with it, up to about a quarter of a
   * page.
   */
  private float needed(List<Strip> strips, int start) {
    float height = 0;
    float gaps = 0;
    for (int i = start; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      if (strip.isGap()) {
        gaps += strip.height();
        continue;
      }
      if (i > start && height > paper.textHeight() / 4) {
        break;
      }
      height += gaps + strip.height();
      gaps = 0;
      if (!strip.keepsWithNext()) {
        break;
      }
    }
    return height;
  }

  private void nextColumn() {
    used = 0;
    if (++column == columns) {
      column = 0;
      sheets.add(canvas.finish(heading));
      canvas = new Canvas();
    }
  }

  private void draw(Strip strip) {
    canvas.draw(
        strip,
        Paper.SIDE + column * (paper.columnWidth(columns) + Paper.GUTTER),
        paper.top() - used);
    used += strip.height();
  }
}
