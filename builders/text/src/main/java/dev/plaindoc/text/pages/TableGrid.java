package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays a table out for notations in which no cell can span others. */
public final class TableGrid {
  private static final int WIDEST_SPAN = 50;
  private static final Markup EMPTY = Markup.of(Markup.Kind.CELL, List.of());

  private TableGrid() {}

  /** Returns rows of equal length, in which empty cells fill what another would span. */
  public static List<List<Markup>> rows(Markup table) {
    List<List<Markup>> rows = new ArrayList<>();
    Map<Integer, Integer> takenUntil = new HashMap<>();
    int columns = 0;
    for (Markup row : table.children()) {
      List<Markup> cells = new ArrayList<>();
      for (Markup cell : row.children()) {
        while (takenUntil.getOrDefault(cells.size(), 0) > rows.size()) {
          cells.add(EMPTY);
        }
        int width = Math.min(WIDEST_SPAN, cell.columnSpan());
        for (int i = 0; i < width; i++) {
          takenUntil.put(cells.size(), rows.size() + cell.rowSpan());
          cells.add(i == 0 ? cell : EMPTY);
        }
      }
      rows.add(cells);
      columns = Math.max(columns, cells.size());
    }
    for (List<Markup> cells : rows) {
      cells.addAll(Collections.nCopies(columns - cells.size(), EMPTY));
    }
    return columns == 0 ? List.of() : rows;
  }
}
