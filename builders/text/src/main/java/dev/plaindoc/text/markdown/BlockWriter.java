package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes the blocks of one page's comments. */
final class BlockWriter {
  private static final int WIDEST_SPAN = 50;

  private final String address;
  private final Pictures pictures;

  BlockWriter(String address, Pictures pictures) {
    this.address = address;
    this.pictures = pictures;
  }

  String inline(List<Markup> nodes) {
    return new InlineWriter(address, pictures, false).write(nodes);
  }

  String cell(List<Markup> nodes) {
    return new InlineWriter(address, pictures, true).write(nodes);
  }

  /** Returns blocks with blank lines between them, and with headings at a level. */
  String blocks(List<Markup> blocks, int level) {
    StringJoiner joined = new StringJoiner("\n\n");
    boolean alternate = false;
    for (Markup block : blocks) {
      String text = block(block, level, alternate);
      if (!text.isEmpty()) {
        joined.add(text);
        // Two lists in a row stay apart only if their markers differ.
        alternate = isList(block) && !alternate;
      }
    }
    return joined.toString();
  }

  private static boolean isList(Markup block) {
    return switch (block.kind()) {
      case BULLET_LIST, NUMBERED_LIST, DEFINITION_LIST -> true;
      default -> false;
    };
  }

  private String block(Markup block, int level, boolean alternate) {
    return switch (block.kind()) {
      case HEADING -> "#".repeat(level) + " " + inline(block.children());
      case BULLET_LIST, NUMBERED_LIST, DEFINITION_LIST -> list(block, level, alternate);
      case TABLE -> table(block);
      case CODE_BLOCK -> Syntax.fence(block.text(), block.language());
      case QUOTE -> indent("> ", "> ", blocks(block.children(), level));
      case CAUTION -> indent("> ", "> ", "[!WARNING]\n" + blocks(block.children(), level));
      default -> Syntax.paragraph(inline(List.of(block)));
    };
  }

  private String list(Markup list, int level, boolean alternate) {
    StringJoiner items = new StringJoiner("\n");
    int number = number(list.text(), 999_999);
    for (Markup item : list.children()) {
      String marker =
          list.kind() == Markup.Kind.NUMBERED_LIST
              ? number++ + (alternate ? ") " : ". ")
              : alternate ? "+ " : "- ";
      String text =
          item.kind() == Markup.Kind.DEFINITION
              ? definition(item, level)
              : blocks(item.children(), level);
      items.add(indent(marker, " ".repeat(marker.length()), text));
    }
    return items.toString();
  }

  /** Markdown has no definitions: the term is in bold, and a dash leads to its description. */
  private String definition(Markup definition, int level) {
    List<Markup> rest = definition.children();
    StringBuilder text = new StringBuilder();
    definition
        .topic()
        .filter(entry -> entry.page().address().equals(address))
        .ifPresent(entry -> text.append(Syntax.anchor(entry.anchor())));
    if (!rest.isEmpty() && rest.get(0).kind() == Markup.Kind.TERM) {
      text.append(inline(List.of(Markup.of(Markup.Kind.BOLD, rest.get(0).children()))));
      rest = rest.subList(1, rest.size());
    }
    if (!rest.isEmpty() && rest.get(0).kind() == Markup.Kind.PARAGRAPH) {
      text.append(" \u2014 ").append(inline(rest.get(0).children()));
      rest = rest.subList(1, rest.size());
    }
    return (rest.isEmpty() ? text : text.append("\n\n").append(blocks(rest, level))).toString();
  }

  /** A cell that spans others is followed by empty ones, so that the columns stay in line. */
  private String table(Markup table) {
    List<List<String>> rows = new ArrayList<>();
    Map<Integer, Integer> takenUntil = new HashMap<>();
    int columns = 0;
    for (Markup row : table.children()) {
      List<String> cells = new ArrayList<>();
      for (Markup cell : row.children()) {
        while (takenUntil.getOrDefault(cells.size(), 0) > rows.size()) {
          cells.add("");
        }
        String span = cell.text();
        int by = span.indexOf('x');
        for (int i = 0;
            i < (by < 0 ? 1 : Math.max(1, number(span.substring(0, by), WIDEST_SPAN)));
            i++) {
          takenUntil.put(cells.size(), rows.size() + number(span.substring(by + 1), WIDEST_SPAN));
          cells.add(i == 0 ? cell(cell.children()) : "");
        }
      }
      rows.add(cells);
      columns = Math.max(columns, cells.size());
    }
    if (columns == 0) {
      return "";
    }
    List<Markup> first = table.children().get(0).children();
    if (first.isEmpty() || first.get(first.size() - 1).kind() != Markup.Kind.HEADER_CELL) {
      rows.add(0, new ArrayList<>());
    }
    rows.get(0).addAll(Collections.nCopies(columns - rows.get(0).size(), ""));
    rows.add(1, Collections.nCopies(columns, "---"));
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> cells : rows) {
      lines.add("| " + String.join(" | ", cells) + " |");
    }
    return lines.toString();
  }

  /** Returns the number that a text holds, within a limit; 1 if it holds none. */
  private static int number(String text, int limit) {
    try {
      return text.isEmpty() ? 1 : Math.max(0, Math.min(limit, Integer.parseInt(text)));
    } catch (NumberFormatException e) {
      return 1;
    }
  }

  private static String indent(String first, String others, String text) {
    StringJoiner lines = new StringJoiner("\n");
    String prefix = first;
    for (String line : text.split("\n", -1)) {
      lines.add(line.isEmpty() ? prefix.stripTrailing() : prefix + line);
      prefix = others;
    }
    return lines.toString();
  }
}
