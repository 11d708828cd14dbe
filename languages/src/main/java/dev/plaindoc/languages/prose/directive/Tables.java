package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes tables, of cells that a syntax has found or of the content of a directive. */
public final class Tables {
  private static final Pattern FIELD =
      Pattern.compile("\\G *+(?:\"((?:[^\"]++|\"\")*+)\"|([^,\\n]*+)) *+(,|\\n|\\z)");

  /** A cell, with the number of columns and rows that it spans. */
  public record Cell(Lines text, boolean header, int columns, int rows) {}

  private Tables() {}

  public static void add(List<List<Cell>> rows, HostReader host) {
    BodyBuilder body = host.body();
    OpenNode table = body.open(Kind.TABLE, "");
    for (List<Cell> row : rows) {
      body.open(Kind.ROW, "");
      for (Cell cell : row) {
        String span =
            cell.columns() == 1 && cell.rows() == 1 ? "" : cell.columns() + "x" + cell.rows();
        OpenNode openNode = body.open(cell.header() ? Kind.HEADER_CELL : Kind.CELL, "", span, "");
        host.blocks(cell.text());
        body.close(openNode);
      }
    }
    body.close(table);
  }

  /** Adds a {@code list-table} or a {@code csv-table}. */
  static void read(Directive directive, HostReader host, PageState page) {
    host.inline(directive.argument());
    String stated = directive.option("header-rows");
    List<List<Lines>> rows = new ArrayList<>(records(directive.option("header"), directive.line()));
    int headers = rows.size() + (stated.matches("[1-9]") ? Integer.parseInt(stated) : 0);
    if (directive.name().equals("list-table")) {
      items(directive.content()).forEach(row -> rows.add(items(row)));
    } else {
      rows.addAll(
          records(
              directive.has("file")
                  ? Includes.textOf(directive.option("file"), directive.line(), page)
                  : directive.content().text(),
              directive.line()));
    }
    List<List<Cell>> cells = new ArrayList<>();
    for (List<Lines> row : rows) {
      boolean header = cells.size() < headers;
      cells.add(row.stream().map(text -> new Cell(text, header, 1, 1)).toList());
    }
    add(cells, host);
  }

  private static List<Lines> items(Lines list) {
    List<Lines> items = new ArrayList<>();
    for (int at = list.skipBlank(0); at < list.size(); ) {
      int end = list.indentedEnd(at + 1);
      List<String> texts = new ArrayList<>(list.texts().subList(at, end));
      texts.set(0, texts.get(0).replaceFirst("^[-*+](?= |$)", " "));
      items.add(new Lines(TextScans.dedent(texts), list.line(at)));
      at = list.skipBlank(end);
    }
    return items;
  }

  private static List<List<Lines>> records(String csv, int line) {
    List<List<Lines>> rows = new ArrayList<>();
    List<Lines> row = new ArrayList<>();
    for (Matcher field = FIELD.matcher(csv); field.find(); ) {
      String text = field.group(1) != null ? field.group(1).replace("\"\"", "\"") : field.group(2);
      row.add(new Lines(List.of(TextScans.oneLine(text)), line));
      if (!field.group(3).equals(",")) {
        if (row.size() > 1 || !text.isBlank()) {
          rows.add(row);
        }
        row = new ArrayList<>();
      }
    }
    return rows;
  }
}
