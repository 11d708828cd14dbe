package dev.plaindoc.languages.prose.rst;

import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Tables.Cell;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Cuts the grid tables and simple tables of reStructuredText into cells. */
final class RstTables {
  private static final Pattern GRID_BORDER = Pattern.compile("\\+[-=][-=+]*\\+");
  private static final Pattern SIMPLE_BORDER = Pattern.compile("=++(?: ++=++)++");

  private RstTables() {}

  /** Returns the line after the table that starts at a line, or that line if none does. */
  static int end(Lines lines, int from) {
    String first = lines.get(from);
    int end = from;
    if (first.startsWith("+") && GRID_BORDER.matcher(first).matches()) {
      while (lines.get(end).startsWith("+") || lines.get(end).startsWith("|")) {
        end++;
      }
    } else if (isSimpleBorder(first)) {
      for (int at = from + 1, borders = 0;
          at < lines.size() && borders < 2 && !(end > from && lines.get(end).isEmpty());
          at++) {
        if (isSimpleBorder(lines.get(at))) {
          borders++;
          end = at + 1;
        }
      }
    }
    return end;
  }

  private static boolean isSimpleBorder(String line) {
    return line.startsWith("=") && SIMPLE_BORDER.matcher(line).matches();
  }

  /** Returns the rows of a table; none if its borders do not line up. */
  static List<List<Cell>> rows(Lines table) {
    return table.get(0).startsWith("+") ? grid(table) : simple(table);
  }

  private static List<List<Cell>> grid(Lines table) {
    TreeSet<Integer> lefts = new TreeSet<>();
    TreeSet<Integer> tops = new TreeSet<>();
    int header = 0;
    for (int y = 0; y < table.size(); y++) {
      String line = table.get(y);
      if (line.length() != table.get(0).length()) {
        return List.of();
      }
      for (int x = line.indexOf('+'); x >= 0; x = line.indexOf('+', x + 1)) {
        if (isEdge(TextScans.charAt(line, x - 1)) || isEdge(TextScans.charAt(line, x + 1))) {
          lefts.add(x);
          tops.add(y);
        }
      }
      header = line.startsWith("+=") && y > 0 && y < table.size() - 1 ? y : header;
    }
    if (tops.last() != table.size() - 1) {
      return List.of();
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int top : tops.headSet(tops.last())) {
      List<Cell> row = new ArrayList<>();
      for (int left : lefts.headSet(lefts.last())) {
        if (isEdge(table.get(top).charAt(left + 1)) && isSide(table.get(top + 1).charAt(left))) {
          row.add(
              gridCell(
                  table,
                  lefts.tailSet(left, false),
                  tops.tailSet(top, false),
                  left,
                  top,
                  top < header));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static Cell gridCell(
      Lines table, Set<Integer> rights, Set<Integer> bottoms, int left, int top, boolean header) {
    int columns = 0;
    int right = left;
    for (Iterator<Integer> next = rights.iterator();
        next.hasNext() && (columns == 0 || !isSide(table.get(top + 1).charAt(right)));
        columns++) {
      right = next.next();
    }
    int rows = 0;
    int bottom = top;
    for (Iterator<Integer> next = bottoms.iterator();
        next.hasNext() && (rows == 0 || !isEdge(table.get(bottom).charAt(left + 1)));
        rows++) {
      bottom = next.next();
    }
    return new Cell(table.columns(top + 1, bottom, left + 1, right), header, columns, rows);
  }

  private static boolean isEdge(char c) {
    return c == '-' || c == '=';
  }

  private static boolean isSide(char c) {
    return c == '|' || c == '+';
  }

  /** A row goes on for as long as its first column is blank. The last column has no right edge. */
  private static List<List<Cell>> simple(Lines table) {
    List<Integer> lefts =
        Pattern.compile("=+").matcher(table.get(0)).results().map(run -> run.start()).toList();
    int header = table.size() - 2;
    while (header > 0 && !isSimpleBorder(table.get(header))) {
      header--;
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int top = table.skipBlank(1); top < table.size(); ) {
      int bottom = top + 1;
      while (bottom < table.size()
          && (table.get(bottom).isEmpty() || TextScans.indent(table.get(bottom)) >= lefts.get(1))) {
        bottom++;
      }
      if (!table.get(top).matches("[-= ]{3,}")) {
        rows.add(simpleRow(table, lefts, top, bottom, top < header));
      }
      top = bottom;
    }
    return rows;
  }

  /** Text that runs through the gap between two columns spans them. */
  private static List<Cell> simpleRow(
      Lines table, List<Integer> lefts, int top, int bottom, boolean header) {
    List<Cell> row = new ArrayList<>();
    for (int first = 0, next = 1; first < lefts.size(); first = next++) {
      while (next < lefts.size() && TextScans.charAt(table.get(top), lefts.get(next) - 1) > ' ') {
        next++;
      }
      int right = next < lefts.size() ? lefts.get(next) : Integer.MAX_VALUE;
      row.add(
          new Cell(table.columns(top, bottom, lefts.get(first), right), header, next - first, 1));
    }
    return row;
  }
}
