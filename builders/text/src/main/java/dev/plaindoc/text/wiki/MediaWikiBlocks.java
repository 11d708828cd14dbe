package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.NameSpelling;
import dev.plaindoc.text.pages.TableGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes the blocks of one MediaWiki page. The marks at the start of a line give its nesting. */
final class MediaWikiBlocks implements BlockWriter {
  private final String address;
  private final MediaFiles pictures;
  private final MediaWikiTarget target;

  MediaWikiBlocks(String address, MediaFiles pictures, MediaWikiTarget target) {
    this.target = target;
    this.address = address;
    this.pictures = pictures;
  }

  @Override
  public String title(int level, String anchor, String text) {
    return heading(level, MediaWikiLine.span(anchor) + line(List.of(Markup.ofText(text)), "="));
  }

  @Override
  public String blocks(List<Markup> blocks, int level) {
    StringJoiner parts = new StringJoiner("\n\n");
    for (Markup block : blocks) {
      List<String> lines = new ArrayList<>();
      if (block.kind() == Kind.HEADING) {
        lines.add(heading(BlockWriter.level(block, level), line(block.children(), "=")));
      } else {
        block(block, "", "", lines);
      }
      if (!lines.isEmpty()) {
        parts.add(String.join("\n", lines));
      }
    }
    return target.stored(parts.toString());
  }

  private static String heading(int level, String text) {
    return "=".repeat(level) + " " + text + " " + "=".repeat(level);
  }

  private String line(List<Markup> nodes, String more) {
    return new MediaWikiLine(address, pictures, target, more).write(nodes);
  }

  /**
   * Writes a block inside the lists that {@code prefix} names. A block that is one line of text
   * starts with {@code marks} instead.
   */
  private void block(Markup block, String prefix, String marks, List<String> lines) {
    String start = marks.isEmpty() ? "" : marks + " ";
    switch (block.kind()) {
      case BULLET_LIST ->
          block.children().forEach(item -> item(item.children(), prefix + "*", lines));
      case NUMBERED_LIST -> numbered(block, prefix + "#", lines);
      case RULE -> lines.addAll(prefix.isEmpty() ? List.of("----") : List.of());
      case DETAILS, TAB -> {
        for (Markup inner : BlockWriter.unfolded(block)) {
          block(inner, prefix, marks, lines);
          lines.addAll(prefix.isEmpty() ? List.of("") : List.of());
        }
      }
      case DEFINITION_LIST ->
          block.children().forEach(definition -> definition(definition, prefix, lines));
      case QUOTE, CAUTION -> indented(block.children(), prefix + ":", lines);
      case TABLE -> table(block, lines);
      case CODE_BLOCK -> lines.add(start + code(block, !marks.isEmpty()));
      case MATH_BLOCK ->
          lines.add(
              start
                  + (target.hasTag("math")
                      ? MediaWikiLine.equation(" display=\"block\"", block.text())
                      : code(block, !marks.isEmpty())));
      default -> {
        String text = line(List.of(block), "");
        if (!text.isEmpty()) {
          lines.add(start + WikiText.guard(text, "*#:;=-"));
        }
      }
    }
  }

  /** Wikitext cannot say where a list starts, but the HTML of its first item can. */
  private void numbered(Markup list, String prefix, List<String> lines) {
    int first = lines.size();
    list.children().forEach(item -> item(item.children(), prefix, lines));
    int number = ((Markup.ItemList) list).start();
    if (number != 1 && first < lines.size()) {
      String text = lines.get(first).substring(prefix.length()).strip();
      lines.set(first, prefix + " <li value=\"" + number + "\">" + text + "</li>");
    }
  }

  private void item(List<Markup> blocks, String prefix, List<String> lines) {
    boolean opensWithText = !blocks.isEmpty() && blocks.get(0).kind() == Kind.PARAGRAPH;
    lines.add((prefix + " " + (opensWithText ? line(blocks.get(0).children(), "") : "")).strip());
    for (Markup block : blocks.subList(opensWithText ? 1 : 0, blocks.size())) {
      block(block, prefix, prefix + ":", lines);
    }
  }

  private void definition(Markup definition, String prefix, List<String> lines) {
    List<Markup> parts = definition.children();
    boolean hasTerm = !parts.isEmpty() && parts.get(0).kind() == Kind.TERM;
    String anchor =
        definition
            .topic()
            .filter(entry -> entry.page().address().equals(address))
            .map(ResolvedTopic::anchor)
            .orElse("");
    lines.add(
        prefix
            + "; "
            + MediaWikiLine.span(anchor)
            + line(hasTerm ? parts.get(0).children() : List.of(), ":"));
    indented(parts.subList(hasTerm ? 1 : 0, parts.size()), prefix + ":", lines);
  }

  private void indented(List<Markup> blocks, String prefix, List<String> lines) {
    for (Markup block : blocks) {
      block(block, prefix, prefix, lines);
    }
  }

  /** In a list the code stays on one line, since a line break there ends the item. */
  private String code(Markup block, boolean inList) {
    String language = NameSpelling.language(block.language());
    if (!inList
        && !language.isEmpty()
        && target.hasTag("syntaxhighlight")
        && !block.text().toLowerCase(Locale.ROOT).contains("</syntaxhighlight")) {
      return "<syntaxhighlight lang=\""
          + language
          + "\">\n"
          + block.text()
          + "\n</syntaxhighlight>";
    }
    String code = block.text().replace("&", "&amp;").replace("<", "&lt;");
    return inList
        ? "<pre>" + code.replace("\n", "&#10;") + "</pre>"
        : "<pre>\n" + code + "\n</pre>";
  }

  private void table(Markup table, List<String> lines) {
    lines.add("{| class=\"wikitable\"");
    for (List<Markup> row : TableGrid.rows(table)) {
      lines.add("|-");
      for (Markup cell : row) {
        String side = cell.alignment().name().toLowerCase(Locale.ROOT);
        String style =
            cell.alignment() == Markup.Alignment.NONE ? "" : "style=\"text-align:" + side + "\" | ";
        String mark = cell.kind() == Kind.HEADER_CELL ? "! " : "| ";
        lines.add((mark + style + line(cell.children(), "")).strip());
      }
    }
    lines.add("|}");
  }
}
