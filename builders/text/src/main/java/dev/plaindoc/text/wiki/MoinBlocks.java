package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.GeneratedMarkup;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.NameSpelling;
import dev.plaindoc.text.pages.TableGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes the blocks of one MoinMoin page. A line's indentation gives its nesting. */
final class MoinBlocks implements BlockWriter {
  private static final int DEEPEST_HEADING = 5;
  private static final Pattern NUMBER = Pattern.compile("^([0-9]+|[aAiI])\\.(?=[ #]|$)");

  private final String address;
  private final MediaFiles pictures;

  MoinBlocks(String address, MediaFiles pictures) {
    this.address = address;
    this.pictures = pictures;
  }

  @Override
  public String title(int level, String anchor, String text) {
    return (anchor.isEmpty() ? "" : MoinLine.macro(anchor) + "\n") + heading(level, text);
  }

  @Override
  public String blocks(List<Markup> blocks, int level) {
    StringJoiner parts = new StringJoiner("\n\n");
    boolean afterIndent = false;
    for (Markup block : blocks) {
      List<String> lines = new ArrayList<>();
      if (block.kind() == Kind.HEADING) {
        for (Markup node : block.children()) {
          lines.addAll(
              node.kind() == Kind.ANCHOR ? List.of(MoinLine.macro(node.anchor())) : List.of());
        }
        lines.add(heading(BlockWriter.level(block, level), Markup.plainText(block.children())));
      } else {
        block(block, "", lines);
      }
      if (!lines.isEmpty()) {
        // A blank line does not end a list, but an empty piece of code at the margin does.
        boolean indented = lines.get(0).startsWith(" ");
        parts.add((afterIndent && indented ? "``\n" : "") + String.join("\n", lines));
        afterIndent = indented;
      }
    }
    return parts.toString();
  }

  /** A heading's text is shown as it is. */
  private static String heading(int level, String text) {
    String marks = "=".repeat(Math.min(level, DEEPEST_HEADING));
    return marks + " " + text.replace('\n', ' ').strip() + " " + marks;
  }

  private String line(List<Markup> nodes) {
    String line = WikiText.guard(new MoinLine(address, pictures).write(nodes), "*#=.-");
    return NUMBER.matcher(line).replaceFirst("$1&#46;");
  }

  private void block(Markup block, String indent, List<String> lines) {
    String deeper = indent + " ";
    switch (block.kind()) {
      case BULLET_LIST ->
          block.children().forEach(item -> item("*", item.children(), deeper, lines));
      case NUMBERED_LIST -> {
        int first = ((Markup.ItemList) block).start();
        String mark = first == 1 ? "1." : "1.#" + first;
        for (Markup item : block.children()) {
          item(mark, item.children(), deeper, lines);
          mark = "1.";
        }
      }
      case RULE -> lines.add(indent + "----");
      case DETAILS, TAB -> nested(BlockWriter.unfolded(block), indent, lines);
      case DEFINITION_LIST ->
          block.children().forEach(definition -> definition(definition, deeper, lines));
      case QUOTE, CAUTION -> nested(block.children(), indent.isEmpty() ? deeper : indent, lines);
      case TABLE -> table(block, indent, lines);
      case CODE_BLOCK ->
          lines.add(indent + code(block.text(), NameSpelling.language(block.language())));
      case MATH_BLOCK -> lines.add(indent + code(block.text(), "tex"));
      default -> {
        String text = line(List.of(block));
        if (!text.isEmpty()) {
          lines.add(indent + text);
        }
      }
    }
  }

  private void item(String mark, List<Markup> blocks, String indent, List<String> lines) {
    boolean opensWithText = !blocks.isEmpty() && blocks.get(0).kind() == Kind.PARAGRAPH;
    lines.add(indent + mark + " " + (opensWithText ? line(blocks.get(0).children()) : ""));
    nested(blocks.subList(opensWithText ? 1 : 0, blocks.size()), indent, lines);
  }

  private void nested(List<Markup> blocks, String indent, List<String> lines) {
    for (Markup block : blocks) {
      boolean isText =
          block.kind() == Kind.PARAGRAPH
              || block.kind() == Kind.HEADING
              || block.kind() == Kind.IMAGE;
      if (isText && !lines.isEmpty()) {
        lines.add("");
      }
      block(block, indent, lines);
    }
  }

  private void definition(Markup definition, String indent, List<String> lines) {
    List<Markup> parts = definition.children();
    boolean hasTerm = !parts.isEmpty() && parts.get(0).kind() == Kind.TERM;
    // A term is shown as it is, too.
    String term =
        hasTerm
            ? Markup.plainText(parts.get(0).children())
                .replace('\n', ' ')
                .replace(":: ", ": : ")
                .strip()
            : "";
    int start = lines.size();
    item(term + "::", parts.subList(hasTerm ? 1 : 0, parts.size()), indent, lines);
    definition
        .topic()
        .filter(entry -> entry.page().address().equals(address))
        .ifPresent(entry -> lines.set(start, lines.get(start) + MoinLine.macro(entry.anchor())));
  }

  /** Code that starts with a parser's name must not get to choose that parser. */
  private static String code(String code, String language) {
    int braces = 3;
    int run = 0;
    for (int i = 0; i < code.length(); i++) {
      run = code.charAt(i) == '}' ? run + 1 : 0;
      braces = Math.max(braces, run + 1);
    }
    String lexer = language.isEmpty() && code.stripLeading().startsWith("#!") ? "text" : language;
    return "{".repeat(braces)
        + (lexer.isEmpty() ? "" : "#!highlight " + lexer + " numbers=disable")
        + "\n"
        + code
        + "\n"
        + "}".repeat(braces);
  }

  private void table(Markup table, String indent, List<String> lines) {
    for (List<Markup> row : TableGrid.rows(table)) {
      StringBuilder cells = new StringBuilder(indent);
      for (Markup cell : row) {
        boolean header = cell.kind() == Kind.HEADER_CELL;
        List<Markup> blocks =
            header ? cell.children().stream().map(GeneratedMarkup::bold).toList() : cell.children();
        cells.append(
            switch (cell.alignment()) {
              case CENTER -> "||<:> ";
              case RIGHT -> "||<)> ";
              case NONE, LEFT -> "|| ";
            });
        cells.append(new MoinLine(address, pictures).write(blocks)).append(' ');
      }
      lines.add(cells + "||");
    }
  }
}
