package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.NameSpelling;
import dev.plaindoc.text.pages.TableGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the blocks of one page of Markdown. */
final class MarkdownBlockWriter implements BlockWriter {
  private final MarkdownPage page;
  private final Map<String, String> languages = new HashMap<>();

  MarkdownBlockWriter(MarkdownPage page) {
    this.page = page;
  }

  @Override
  public String title(int level, String anchor, String text) {
    return "#".repeat(level) + " " + MarkdownEscapes.anchor(anchor) + MarkdownEscapes.escape(text);
  }

  @Override
  public String blocks(List<Markup> blocks, int level) {
    if (blocks.size() == 1) {
      return block(blocks.get(0), level, false);
    }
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

  /** GitHub draws Mermaid. One line of descent needs no drawing. */
  @Override
  public String diagram(Map<Outline.Item, List<Outline.Item>> parents) {
    if (parents.values().stream().allMatch(direct -> direct.size() < 2)) {
      return "";
    }
    Map<Outline.Item, Integer> numbers = new HashMap<>();
    StringBuilder chart = new StringBuilder("flowchart RL");
    parents.forEach(
        (type, direct) -> {
          chart
              .append("\n  t")
              .append(numbers.computeIfAbsent(type, key -> numbers.size()))
              .append("[\"");
          for (char c : type.label().toCharArray()) {
            if (c >= 128 || Character.isLetterOrDigit(c) || "._ ,".indexOf(c) >= 0) {
              chart.append(c);
            } else {
              chart.append('#').append((int) c).append(';');
            }
          }
          chart.append("\"]");
          for (int i = 0; i < direct.size(); i++) {
            chart.append(i == 0 ? " --> t" : " & t").append(numbers.get(direct.get(i)));
          }
        });
    return MarkdownEscapes.fence(chart.toString(), "mermaid");
  }

  private String inline(List<Markup> nodes) {
    return new MarkdownLine(page, false).write(nodes);
  }

  private static boolean isList(Markup block) {
    return switch (block.kind()) {
      case BULLET_LIST, NUMBERED_LIST, DEFINITION_LIST -> true;
      default -> false;
    };
  }

  private String block(Markup block, int level, boolean alternate) {
    return switch (block.kind()) {
      case HEADING -> "#".repeat(BlockWriter.level(block, level)) + " " + inline(block.children());
      case BULLET_LIST, NUMBERED_LIST, DEFINITION_LIST -> list(block, level, alternate);
      case TABLE -> table(block);
      case CODE_BLOCK ->
          MarkdownEscapes.fence(
              block.text(), languages.computeIfAbsent(block.language(), NameSpelling::language));
      case MATH_BLOCK -> MarkdownEscapes.fence(block.text(), "math");
      case RULE -> "***";
      case TAB -> blocks(block.children(), level);
      case DETAILS -> details(block.children(), level);
      case QUOTE -> indent("> ", "> ", blocks(block.children(), level));
      case CAUTION ->
          indent("> ", "> ", MarkdownEscapes.CAUTION + "\n" + blocks(block.children(), level));
      default -> MarkdownEscapes.paragraph(inline(List.of(block)));
    };
  }

  private String details(List<Markup> blocks, int level) {
    int rest = Math.min(1, blocks.size());
    return "<details><summary>"
        + MarkdownEscapes.html(Markup.plainText(blocks.subList(0, rest)))
        + "</summary>\n\n"
        + blocks(blocks.subList(rest, blocks.size()), level)
        + "\n\n</details>";
  }

  private String list(Markup list, int level, boolean alternate) {
    StringJoiner items = new StringJoiner("\n");
    int number = list instanceof Markup.ItemList numbered ? numbered.start() : 1;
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

  private String definition(Markup definition, int level) {
    List<Markup> rest = definition.children();
    StringBuilder text = new StringBuilder();
    definition
        .topic()
        .filter(entry -> entry.page().address().equals(page.address))
        .ifPresent(entry -> text.append(MarkdownEscapes.anchor(entry.anchor())));
    if (!rest.isEmpty() && rest.get(0).kind() == Markup.Kind.TERM) {
      text.append(inline(List.of(Markup.of(Markup.Kind.BOLD, rest.get(0).children()))));
      rest = rest.subList(1, rest.size());
    }
    text.append(MarkdownEscapes.DASH);
    if (!rest.isEmpty() && rest.get(0).kind() == Markup.Kind.PARAGRAPH) {
      text.append(' ').append(inline(rest.get(0).children()));
      rest = rest.subList(1, rest.size());
    }
    return (rest.isEmpty() ? text : text.append("\n\n").append(blocks(rest, level)))
        .toString()
        .strip();
  }

  private String table(Markup table) {
    List<String> lines = new ArrayList<>();
    List<List<Markup>> rows = TableGrid.rows(table);
    for (List<Markup> row : rows) {
      StringJoiner cells = new StringJoiner(" | ", "| ", " |");
      row.forEach(cell -> cells.add(new MarkdownLine(page, true).write(cell.children())));
      lines.add(cells.toString());
    }
    if (rows.isEmpty()) {
      return "";
    }
    List<Markup> first = table.children().get(0).children();
    if (first.isEmpty() || first.get(first.size() - 1).kind() != Markup.Kind.HEADER_CELL) {
      lines.add(0, "|  ".repeat(rows.get(0).size()) + "|");
    }
    lines.add(
        1,
        rows.get(0).stream()
            .map(MarkdownBlockWriter::dashes)
            .collect(Collectors.joining(" | ", "| ", " |")));
    return String.join("\n", lines);
  }

  private static String dashes(Markup cell) {
    return switch (cell.alignment()) {
      case NONE -> "---";
      case LEFT -> ":---";
      case CENTER -> ":---:";
      case RIGHT -> "---:";
    };
  }

  private static String indent(String first, String others, String text) {
    if (!text.isEmpty() && text.indexOf('\n') < 0) {
      return first + text;
    }
    StringJoiner lines = new StringJoiner("\n");
    String prefix = first;
    for (String line : text.split("\n", -1)) {
      lines.add(line.isEmpty() ? prefix.stripTrailing() : prefix + line);
      prefix = others;
    }
    return lines.toString();
  }
}
