package dev.plaindoc.text.markdown;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.GeneratedMarkup;
import dev.plaindoc.text.pages.InlineStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** Reads the blocks of an edited section back. */
final class EditedSectionReader {
  /** Below this depth, only the words are kept. */
  private static final int DEEPEST = 40;

  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private EditedSectionReader() {}

  static List<Markup> parse(String text) {
    return blocks(PARSER.parse(text), 0);
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  private static List<Markup> blocks(Node parent, int depth) {
    List<Markup> blocks = new ArrayList<>();
    for (Node node : children(parent)) {
      boolean wordless =
          node instanceof ThematicBreak
              || (node instanceof HtmlBlock html
                  && (html.getLiteral().startsWith("<!--")
                      || html.getLiteral().strip().equals("</details>")));
      if (!wordless) {
        Markup block = block(node, depth);
        blocks.addAll(block.kind() == Kind.BULLET_LIST ? withDefinitions(block) : List.of(block));
      }
    }
    return blocks;
  }

  private static Markup block(Node node, int depth) {
    if (node instanceof Heading heading) {
      return Markup.of(
          Kind.HEADING, Integer.toString(heading.getLevel()), "", EditedInlineReader.read(node));
    } else if (node instanceof FencedCodeBlock code) {
      boolean math = code.getInfo().equals("math");
      return Markup.of(
          math ? Kind.MATH_BLOCK : Kind.CODE_BLOCK,
          code.getLiteral().stripTrailing(),
          math ? "" : code.getInfo(),
          List.of());
    } else if (node instanceof IndentedCodeBlock code) {
      return Markup.of(Kind.CODE_BLOCK, code.getLiteral().stripTrailing(), "", List.of());
    } else if (node instanceof HtmlBlock html) {
      String text = html.getLiteral().strip().replace('\n', ' ');
      String words = text.replaceFirst("^<details><summary>(.*)</summary>$", "$1");
      return GeneratedMarkup.of(Kind.PARAGRAPH, Markup.ofText(words));
    } else if (node instanceof TableBlock) {
      return table(node);
    } else if (node instanceof ListBlock && depth < DEEPEST) {
      return list(node, depth);
    } else if (node instanceof BlockQuote && depth < DEEPEST) {
      List<Markup> blocks = blocks(node, depth + 1);
      return after(blocks, 0, MarkdownEscapes.CAUTION)
          .map(rest -> Markup.of(Kind.CAUTION, rest))
          .orElse(Markup.of(Kind.QUOTE, blocks));
    }
    return InlineStack.block(EditedInlineReader.read(node));
  }

  private static Markup list(Node list, int depth) {
    List<Markup> items = new ArrayList<>();
    for (Node item : children(list)) {
      items.add(Markup.of(Kind.ITEM, blocks(item, depth + 1)));
    }
    if (list instanceof OrderedList numbered) {
      int first = requireNonNullElse(numbered.getMarkerStartNumber(), 1);
      return Markup.of(Kind.NUMBERED_LIST, first == 1 ? "" : Integer.toString(first), "", items);
    }
    return Markup.of(Kind.BULLET_LIST, items);
  }

  /** Markdown has only bullets, so a list is cut wherever definitions start or end. */
  private static List<Markup> withDefinitions(Markup list) {
    List<Markup> parts = list.children().stream().map(EditedSectionReader::definition).toList();
    List<Markup> lists = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= parts.size(); end++) {
      Kind kind = parts.get(start).kind();
      if (end == parts.size() || parts.get(end).kind() != kind) {
        lists.add(
            Markup.of(
                kind == Kind.ITEM ? Kind.BULLET_LIST : Kind.DEFINITION_LIST,
                parts.subList(start, end)));
        start = end;
      }
    }
    return lists;
  }

  /** Returns an item as a definition, if it starts with a bold term and a dash. */
  private static Markup definition(Markup item) {
    List<Markup> description = after(item.children(), 1, MarkdownEscapes.DASH).orElse(null);
    Markup term = description == null ? item : item.children().get(0).children().get(0);
    if (description == null || term.kind() != Kind.BOLD) {
      return item;
    }
    description.add(0, Markup.of(Kind.TERM, term.children()));
    return Markup.of(Kind.DEFINITION, description);
  }

  /** Returns what follows a mark, if the first paragraph's node at a position starts with it. */
  private static Optional<List<Markup>> after(List<Markup> blocks, int position, String mark) {
    List<Markup> inline =
        blocks.isEmpty() || blocks.get(0).kind() != Kind.PARAGRAPH
            ? List.of()
            : blocks.get(0).children();
    if (inline.size() <= position
        || inline.get(position).kind() != Kind.TEXT
        || !inline.get(position).text().startsWith(mark)) {
      return Optional.empty();
    }
    List<Markup> line = new ArrayList<>(inline.subList(position + 1, inline.size()));
    String text = inline.get(position).text().substring(mark.length()).stripLeading();
    if (!text.isEmpty()) {
      line.add(0, Markup.ofText(text));
    }
    List<Markup> rest = new ArrayList<>(blocks.subList(1, blocks.size()));
    if (!line.isEmpty()) {
      rest.add(0, Markup.of(Kind.PARAGRAPH, line));
    }
    return Optional.of(rest);
  }

  /** A header with no words was written only because Markdown demands one. */
  private static Markup table(Node table) {
    List<Markup> rows = new ArrayList<>();
    for (Node part : children(table)) {
      for (Node row : children(part)) {
        List<Markup> cells = new ArrayList<>();
        for (Node cell : children(row)) {
          Kind kind =
              cell instanceof TableCell known && known.isHeader() ? Kind.HEADER_CELL : Kind.CELL;
          cells.add(GeneratedMarkup.of(kind, InlineStack.block(EditedInlineReader.read(cell))));
        }
        if (!rows.isEmpty() || !Markup.plainText(cells).isBlank()) {
          rows.add(Markup.of(Kind.ROW, cells));
        }
      }
    }
    return Markup.of(Kind.TABLE, rows);
  }
}
