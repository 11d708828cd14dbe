package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Typesets a table. It may break across pages anywhere, and its header row is repeated after each
 * break.
 */
final class TableTypesetter {
  private static final float PADDING = 4;
  private static final int WIDEST_SPAN = 50;
  private static final int HEADER_BACKGROUND = 0xF3F6F8;

  /** If columns would be narrower than this, the cells are stacked instead. */
  private static final float NARROWEST = 22;

  private record Cell(Markup node, int column, int span) {}

  private final BlockTypesetter blocks;
  private final Style style;
  private final List<List<Cell>> rows = new ArrayList<>();
  private int columns;

  TableTypesetter(BlockTypesetter blocks, Markup table, Style outer) {
    this.blocks = blocks;
    this.style = outer.sized(Math.min(outer.size(), 8.4f));
    Map<Integer, Integer> takenUntil = new HashMap<>();
    for (Markup row : table.children()) {
      List<Cell> cells = new ArrayList<>();
      int column = 0;
      for (Markup cell : row.children()) {
        while (takenUntil.getOrDefault(column, 0) > rows.size()) {
          column++;
        }
        int span = Math.min(WIDEST_SPAN, cell.columnSpan());
        cells.add(new Cell(cell, column, span));
        for (int i = 0; i < span; i++) {
          takenUntil.put(column++, rows.size() + cell.rowSpan());
        }
      }
      columns = Math.max(columns, column);
      if (!cells.isEmpty()) {
        rows.add(cells);
      }
    }
  }

  List<Strip> set(float x, float width) {
    if (columns * NARROWEST > width) {
      return stacked(x, width);
    }
    float[] edges = edges(width);
    List<Strip> strips = new ArrayList<>();
    List<Strip> header = List.of();
    for (List<Cell> row : rows) {
      boolean isHeader =
          row.get(0).node.kind() == Markup.Kind.HEADER_CELL
              && row.get(row.size() - 1).node.kind() == Markup.Kind.HEADER_CELL;
      List<Strip> lines = row(row, edges, isHeader, x, width);
      for (Strip line : lines) {
        line.repeatAfterBreak(header);
      }
      if (isHeader && strips.isEmpty() && lines.size() < 8) {
        header = Strip.keepTogether(lines);
      }
      strips.addAll(lines);
    }
    return strips;
  }

  private List<Strip> stacked(float x, float width) {
    List<Strip> strips = new ArrayList<>();
    for (List<Cell> row : rows) {
      for (Cell cell : row) {
        strips.addAll(blocks.set(cell.node.children(), x, width, styleOf(cell)));
      }
      strips.add(new Strip(6).add(new Mark.Box(x, 3, width, 0.4f, Style.RULE)));
    }
    return strips;
  }

  private Style styleOf(Cell cell) {
    return cell.node.kind() == Markup.Kind.HEADER_CELL ? style.with(Style.BOLD) : style;
  }

  private List<Strip> row(
      List<Cell> row, float[] edges, boolean isHeader, float x, float available) {
    List<List<Strip>> cells = new ArrayList<>();
    for (Cell cell : row) {
      float span = edges[cell.column + cell.span] - edges[cell.column];
      float left = style.leftOf(edges[cell.column], span, x, available);
      cells.add(content(cell, left + PADDING, span - 2 * PADDING));
    }
    float width = edges[columns];
    float left = style.leftOf(0, width, x, available);
    List<Strip> lines = Strip.sideBySide(cells);
    if (lines.size() < 6) {
      Strip.keepTogether(lines);
    } else {
      lines.get(lines.size() - 1).keepWithNext();
    }
    lines.add(0, new Strip(2.5f).keepWithNext());
    lines.add(new Strip(3).add(new Mark.Box(left, 2.5f, width, 0.5f, Style.RULE)));
    for (Strip line : isHeader ? lines : List.<Strip>of()) {
      line.behind(new Mark.Box(left, 0, width, line.height() + Strip.OVERLAP, HEADER_BACKGROUND));
    }
    return lines;
  }

  private List<Strip> content(Cell cell, float x, float width) {
    List<Markup> content = cell.node.children();
    float share =
        switch (cell.node.alignment()) {
          case NONE, LEFT -> 0;
          case CENTER -> 0.5f;
          case RIGHT -> 1;
        };
    boolean words =
        content.size() == 1
            && content.get(0).kind() == Markup.Kind.PARAGRAPH
            && !Markup.plainText(content).isBlank();
    return share > 0 && words
        ? blocks.inline(content, styleOf(cell)).aligned(share).lines(x, width)
        : blocks.set(content, x, width, styleOf(cell));
  }

  /**
   * Returns the edges of the columns, from the table's start. Each gets room for its longest word,
   * and the rest is shared by how much more each needs.
   */
  private float[] edges(float width) {
    float[] least = new float[columns];
    float[] most = new float[columns];
    Arrays.fill(least, NARROWEST);
    for (List<Cell> row : rows) {
      for (Cell cell : row) {
        Paragraph text = blocks.inline(cell.node.children(), styleOf(cell));
        boolean plain =
            cell.node.children().stream().allMatch(block -> block.kind() == Markup.Kind.PARAGRAPH);
        float extra = 2 * PADDING + (plain ? 1 : 30);
        for (int column = cell.column; column < cell.column + cell.span; column++) {
          least[column] =
              Math.max(least[column], Math.min(width / 3, text.longestWord() / cell.span + extra));
          most[column] =
              Math.max(most[column], Math.min(2 * width, text.width() / cell.span + extra));
        }
      }
    }
    float needed = 0;
    float wanted = 0;
    for (int column = 0; column < columns; column++) {
      most[column] = Math.max(most[column], least[column]);
      needed += least[column];
      wanted += most[column] - least[column];
    }
    float floor = columns * NARROWEST;
    float shrink = needed <= width ? 1 : (width - floor) / (needed - floor);
    float share = needed >= width || wanted == 0 ? 0 : Math.min(1, (width - needed) / wanted);
    float[] edges = new float[columns + 1];

    for (int column = 0; column < columns; column++) {
      edges[column + 1] =
          edges[column]
              + NARROWEST
              + (least[column] - NARROWEST) * shrink
              + (most[column] - least[column]) * share;
    }
    return edges;
  }
}
