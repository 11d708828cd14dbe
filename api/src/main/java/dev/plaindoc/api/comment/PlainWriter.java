package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes prose for the dialects that read as plain text. It writes Markdown; a dialect overrides
 * what it spells in another way.
 */
public class PlainWriter {
  private final LinkTargets targets;

  /** Prepares to write the text of one comment. */
  public PlainWriter(LinkTargets targets) {
    this.targets = targets;
  }

  /** Returns the text of some blocks. */
  public final String blocks(List<Markup> blocks) {
    return blocks.stream().map(this::block).collect(Collectors.joining("\n\n"));
  }

  private String block(Markup block) {
    List<Markup> children = block.children();
    return switch (block.kind()) {
      case PARAGRAPH, TERM -> inline(children);
      case HEADING -> heading(inline(children));
      case BULLET_LIST, NUMBERED_LIST, DEFINITION_LIST -> list(block);
      case TABLE -> table(children);
      case RULE -> "----";
      case CODE_BLOCK -> codeBlock(block.text());
      case MATH_BLOCK -> "$$ " + block.text().replace('\n', ' ') + " $$";
      case IMAGE -> image(block.text(), targets.image(block.target()));
      default -> !block.kind().isInline() ? blocks(children) : inline(List.of(block));
    };
  }

  /** Returns a heading. */
  protected String heading(String title) {
    return "### " + title;
  }

  /** Returns a picture. */
  protected String image(String caption, String path) {
    return "![" + caption + "](" + path + ")";
  }

  /** Returns what stands between a term and its definition. */
  protected String afterTerm() {
    return ": ";
  }

  /** Returns a list of any kind. */
  protected String list(Markup list) {
    List<String> items = new ArrayList<>();
    for (Markup item : list.children()) {
      List<Markup> parts = item.children();
      boolean named = !parts.isEmpty() && parts.get(0).kind() == Kind.TERM;
      String marker =
          named
              ? block(parts.get(0)) + afterTerm()
              : list.kind() == Kind.NUMBERED_LIST ? (items.size() + 1) + ". " : "- ";
      String text = blocks(parts.subList(named ? 1 : 0, parts.size()));
      items.add(marker + text.indent(named ? 4 : marker.length()).strip());
    }
    return String.join("\n", items);
  }

  private String table(List<Markup> rows) {
    List<String> lines = new ArrayList<>();
    for (Markup row : rows) {
      StringBuilder line = new StringBuilder("|");
      for (Markup cell : row.children()) {
        line.append(' ')
            .append(blocks(cell.children()).replace('\n', ' ').replace("|", "\\|"))
            .append(" |");
      }
      lines.add(line.toString());
      if (lines.size() == 1) {
        lines.add("|" + " --- |".repeat(row.children().size()));
      }
    }
    return String.join("\n", lines);
  }

  /** Returns a block of code. */
  protected String codeBlock(String code) {
    return "```\n" + code + "\n```";
  }

  /** Returns a text that is set off by four spaces. */
  public static String indented(String text) {
    return text.indent(4).stripTrailing();
  }

  /** Returns the text of some inline nodes. */
  public final String inline(List<Markup> nodes) {
    StringBuilder text = new StringBuilder();
    for (Markup node : nodes) {
      text.append(
          node.kind() == Kind.TEXT
              ? node.text().replace('\n', ' ')
              : span(node, inline(node.children())));
    }
    return text.toString();
  }

  /** Returns an inline node other than text, given what its children are written as. */
  protected String span(Markup node, String inner) {
    return switch (node.kind()) {
      case BOLD -> "**" + inner + "**";
      case ITALIC, UNDERLINE -> "*" + inner + "*";
      case STRIKETHROUGH -> "~~" + inner + "~~";
      case INLINE_IMAGE -> image(node.text(), targets.image(node.target()));
      case CODE -> "`" + inner + "`";
      case MATH -> "$`" + node.text() + "`$";
      case LINE_BREAK -> " ";
      case LINK -> {
        String label = Markup.plainText(node.children());
        yield link(label, targets.link(label));
      }
      case URL, EMAIL -> inner.equals(node.target()) ? inner : url(inner, node.target());
      default -> inner;
    };
  }

  /** Returns a link to a topic. */
  protected String link(String label, String target) {
    return target.equals(label) ? "[" + label + "]" : "[" + label + "][" + target + "]";
  }

  /** Returns a link to an address that has a label of its own. */
  protected String url(String label, String address) {
    return "[" + label + "](" + address + ")";
  }
}
