package dev.plaindoc.core.menu;

import dev.plaindoc.core.config.TopicTypes;
import java.util.ArrayList;
import java.util.List;

/** Writes a menu file in the layout of Natural Docs 1.5. */
final class MenuWriter {
  private static final String INDENT = "   ";

  private final List<String> lines = new ArrayList<>();

  private MenuWriter() {}

  static String write(MenuFile menu) {
    MenuWriter writer = new MenuWriter();
    if (!menu.hasFormat) {
      // Without it, Natural Docs takes the file for one of its earliest versions.
      writer.lines.add("Format: 1.51");
      writer.blank();
    }
    writer.entries(menu.root, "");
    writer.blank();
    for (String name : menu.bans.keySet()) {
      writer.lines.add(prefixFor(name) + "Don't Index: " + escape(name));
    }
    writer.blank();
    writer.lines.addAll(DataLines.write(menu));
    return String.join("\n", writer.lines).stripTrailing() + "\n";
  }

  private void entries(MenuFileEntry group, String indent) {
    for (MenuFileEntry node : group.children) {
      if (node.kind == MenuFileEntry.Kind.GROUP) {
        blank();
      }
      for (String comment : node.above) {
        lines.add(indent + comment);
      }
      String text = text(node);
      if (text.isEmpty()) {
        blank();
      } else {
        lines.add(indent + text + (node.comment.isEmpty() ? "" : "  " + node.comment));
      }
      if (node.kind == MenuFileEntry.Kind.GROUP) {
        blank();
        entries(node, indent + INDENT);
        lines.add(indent + INDENT + "}  # Group: " + escape(node.title));
        blank();
      }
    }
  }

  private void blank() {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }

  private static String text(MenuFileEntry node) {
    String title = escape(node.title);
    String lock = node.locked ? "no auto-title, " : "";
    return switch (node.kind) {
      case VERBATIM -> node.title;
      case GROUP -> "Group: " + title + "  {";
      case TEXT -> "Text: " + title;
      case FILE -> "File: " + title + "  (" + lock + escapePath(node.target) + ")";
      case LINK -> "Link: " + title + "  (" + escapeUrl(node.target) + ")";
      case INDEX ->
          (node.target.isEmpty() ? "" : prefixFor(node.target) + escape(node.target) + " ")
              + "Index: "
              + title;
    };
  }

  private static String prefixFor(String typeName) {
    return TopicTypes.isNewer(typeName) ? MenuFile.OURS_ONLY : "";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("(", "&lparen;")
        .replace(")", "&rparen;")
        .replace("{", "&lbrace;")
        .replace("}", "&rbrace;")
        .replace("#", "&num;");
  }

  private static String escapePath(String path) {
    return escape(path.replace('\\', '/'));
  }

  /** Natural Docs takes every number sign for a comment, except one inside a URL. */
  private static String escapeUrl(String url) {
    return (" " + escape(url)).replace("&num;", "#").replace(" #", " &num;").substring(1);
  }
}
