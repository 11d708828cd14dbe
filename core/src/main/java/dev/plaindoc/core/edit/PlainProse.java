package dev.plaindoc.core.edit;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes prose for the dialects that read as plain text: Natural Docs, Markdown and their kin. */
final class PlainProse implements BodyWriter.Prose {
  private final String dialect;
  private final Targets targets;
  private final boolean natural;

  PlainProse(String dialect, Targets targets) {
    this.dialect = dialect;
    this.targets = targets;
    this.natural =
        !Set.of("Markdown", "JSDoc", "Doxygen", "Docstring", "Go", "POD").contains(dialect);
  }

  @Override
  public String blocks(List<Markup> blocks) {
    return blocks.stream().map(this::block).collect(Collectors.joining("\n\n"));
  }

  private String block(Markup block) {
    List<Markup> children = block.children();
    return switch (block.kind()) {
      case PARAGRAPH, TERM -> inline(children);
      case HEADING -> heading(inline(children));
      case BULLET_LIST, NUMBERED_LIST, DEFINITION_LIST -> list(block);
      case TABLE -> table(children);
      case CODE_BLOCK -> code(block);
      case MATH_BLOCK -> "$$ " + block.text().replace('\n', ' ') + " $$";
      case IMAGE ->
          natural
              ? "(see " + targets.image(block.target()) + ")"
              : "![" + block.text() + "](" + targets.image(block.target()) + ")";
      default -> !block.kind().isInline() ? blocks(children) : inline(List.of(block));
    };
  }

  private String heading(String title) {
    return switch (dialect) {
      case "Go" -> "# " + title;
      case "POD" -> "=head2 " + title;
      default -> natural || dialect.equals("Docstring") ? title + ":" : "### " + title;
    };
  }

  private String list(Markup list) {
    List<String> items = new ArrayList<>();
    for (Markup item : list.children()) {
      List<Markup> parts = item.children();
      boolean named = !parts.isEmpty() && parts.get(0).kind() == Kind.TERM;
      String marker =
          named
              ? block(parts.get(0)) + (natural ? " - " : ": ")
              : list.kind() == Kind.NUMBERED_LIST ? (items.size() + 1) + ". " : "- ";
      String text = blocks(parts.subList(named ? 1 : 0, parts.size()));
      items.add(marker + text.indent(named ? 4 : marker.length()).strip());
    }
    String text = String.join("\n", items);
    return dialect.equals("Go") ? text.indent(2).stripTrailing() : text;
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

  private String code(Markup block) {
    String indented = block.text().indent(4).stripTrailing();
    return switch (dialect) {
      case "Go", "POD" -> indented;
      case "Docstring" -> "::\n\n" + indented;
      default -> natural ? "(code)\n" + block.text() + "\n(end)" : "```\n" + block.text() + "\n```";
    };
  }

  @Override
  public String inline(List<Markup> nodes) {
    StringBuilder text = new StringBuilder();
    nodes.forEach(node -> text.append(inline(node)));
    return text.toString();
  }

  private String inline(Markup node) {
    String inner = inline(node.children());
    if (dialect.equals("POD") && node.kind() != Kind.TEXT) {
      return pod(node, inner);
    }
    return switch (node.kind()) {
      case TEXT -> node.text().replace('\n', ' ');
      case BOLD -> natural ? "*" + inner + "*" : "**" + inner + "**";
      case ITALIC, UNDERLINE -> natural ? "_" + inner + "_" : "*" + inner + "*";
      case CODE -> "`" + inner + "`";
      case MATH -> "$`" + node.text() + "`$";
      case LINE_BREAK -> " ";
      case LINK -> link(Markup.plainText(node.children()));
      case URL, EMAIL ->
          inner.equals(node.target())
              ? inner
              : natural
                  ? "<" + inner + ": " + node.target() + ">"
                  : "[" + inner + "](" + node.target() + ")";
      default -> inner;
    };
  }

  private String link(String label) {
    String target = targets.link(label);
    return switch (dialect) {
      case "Markdown", "Go" ->
          target.equals(label) ? "[" + label + "]" : "[" + label + "][" + target + "]";
      case "JSDoc" -> "{@link " + target + (target.equals(label) ? "" : " " + label) + "}";
      case "Doxygen" -> "\\ref " + target;
      case "Docstring" -> ":obj:`" + target + "`";
      default -> "<" + target + ">";
    };
  }

  private static String pod(Markup node, String inner) {
    return switch (node.kind()) {
      case BOLD -> "B<" + inner + ">";
      case ITALIC, UNDERLINE -> "I<" + inner + ">";
      case CODE -> "C<" + inner + ">";
      case LINK, URL -> "L<" + inner + ">";
      default -> inner;
    };
  }
}
