package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads pipe tables. Only the row of dashes under the first row distinguishes one from code lines
 * that start with a pipe.
 */
final class PipeTables {
  private PipeTables() {}

  /** Returns the line after the table that starts at an index; the index itself if none does. */
  static int end(List<String> lines, int index) {
    if (index + 2 >= lines.size() || lines.get(index).indexOf('|') < 0) {
      return index;
    }
    List<String> dashes = cells(lines.get(index + 1));
    if (dashes.size() < 2
        || dashes.size() != cells(lines.get(index)).size()
        || !dashes.stream().allMatch(cell -> cell.matches(":?-{2,}+:?"))) {
      return index;
    }
    int end = index + 2;
    while (end < lines.size() && lines.get(end).indexOf('|') >= 0) {
      end++;
    }
    return end > index + 2 ? end : index;
  }

  static Markup read(List<String> lines) {
    List<Markup> rows = new ArrayList<>();
    rows.add(row(lines.get(0), Kind.HEADER_CELL));
    for (String line : lines.subList(2, lines.size())) {
      rows.add(row(line, Kind.CELL));
    }
    return Markup.of(Kind.TABLE, rows);
  }

  private static Markup row(String line, Kind kind) {
    List<Markup> row = new ArrayList<>();
    for (String cell : cells(line)) {
      Markup text = Markup.of(Kind.PARAGRAPH, new InlineReader(cell).read());
      row.add(Markup.of(kind, cell.isEmpty() ? List.of() : List.of(text)));
    }
    return Markup.of(Kind.ROW, row);
  }

  private static List<String> cells(String line) {
    String text = line.strip();
    List<String> cells = new ArrayList<>();
    int start = text.startsWith("|") ? 1 : 0;
    for (int at = start; start < text.length(); at++) {
      if (at == text.length() || (text.charAt(at) == '|' && text.charAt(at - 1) != '\\')) {
        cells.add(BlockReader.squeeze(text.substring(start, at)).replace("\\|", "|"));
        start = at + 1;
      }
    }
    return cells;
  }
}
