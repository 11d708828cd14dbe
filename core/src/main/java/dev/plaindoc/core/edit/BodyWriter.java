package dev.plaindoc.core.edit;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes blocks as the text of a comment, with a paragraph on one line. */
final class BodyWriter {
  private static final Map<String, String> TAGS =
      Map.of(
          "Parameters",
          "param",
          "Type Parameters",
          "param",
          "Returns",
          "return",
          "Throws",
          "throws",
          "See Also",
          "see",
          "Since",
          "since",
          "Author",
          "author",
          "Deprecated",
          "deprecated");
  private static final Map<String, String> ELEMENTS =
      Map.of(
          "Parameters",
          "param",
          "Type Parameters",
          "typeparam",
          "Returns",
          "returns",
          "Throws",
          "exception",
          "Value",
          "value",
          "Example",
          "example",
          "Remarks",
          "remarks");

  private final String dialect;
  private final Prose prose;

  /** Writes the blocks and inline nodes within a section. */
  interface Prose {
    String blocks(List<Markup> blocks);

    String inline(List<Markup> nodes);
  }

  private BodyWriter(String dialect, Targets targets) {
    this.dialect = dialect;
    boolean xml = dialect.equals("XML");
    prose =
        xml || dialect.equals("Javadoc")
            ? new HtmlProse(xml, targets)
            : new PlainProse(dialect, targets);
  }

  static String write(String dialect, List<Markup> body, Targets targets) {
    BodyWriter writer = new BodyWriter(dialect, targets);
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= body.size(); end++) {
      if (end == body.size() || body.get(end).kind() == Kind.HEADING) {
        String section = writer.section(body.subList(start, end));
        boolean tight =
            dialect.equals("XML") || (section.startsWith("@") && text.indexOf("\n@") >= 0);
        text.append(text.isEmpty() ? "" : tight ? "\n" : "\n\n").append(section);
        start = end;
      }
    }
    return text.toString();
  }

  private String section(List<Markup> blocks) {
    boolean headed = blocks.get(0).kind() == Kind.HEADING;
    String heading = headed ? Markup.plainText(blocks.get(0).children()) : "";
    List<Markup> content = blocks.subList(headed ? 1 : 0, blocks.size());
    return switch (dialect) {
      case "Javadoc", "JSDoc", "Doxygen", "Markdown" ->
          TAGS.containsKey(heading) ? tags(heading, content) : prose.blocks(blocks);
      case "XML" ->
          ELEMENTS.containsKey(heading)
              ? elements(ELEMENTS.get(heading), content)
              : element(headed ? "remarks" : "summary", "", blocks);
      case "Docstring" -> headed ? docstringSection(heading, content) : prose.blocks(blocks);
      default -> prose.blocks(blocks);
    };
  }

  private String tags(String heading, List<Markup> content) {
    String tag = TAGS.get(heading);
    List<String> lines = new ArrayList<>();
    for (List<Markup> entry : entries(content)) {
      boolean named = !entry.isEmpty() && entry.get(0).kind() == Kind.TERM;
      String name = named ? Markup.plainText(entry.get(0).children()) : "";
      name = !named ? "" : heading.equals("Type Parameters") ? "<" + name + "> " : name + " ";
      lines.add(
          ("@" + tag + " " + name + prose.blocks(entry.subList(named ? 1 : 0, entry.size())))
              .strip());
    }
    return String.join("\n", lines);
  }

  private String elements(String element, List<Markup> content) {
    List<String> lines = new ArrayList<>();
    for (List<Markup> entry : entries(content)) {
      boolean named = !entry.isEmpty() && entry.get(0).kind() == Kind.TERM;
      String name = named ? HtmlProse.escape(Markup.plainText(entry.get(0).children())) : "";
      String attribute =
          !named ? "" : (element.equals("exception") ? " cref=\"" : " name=\"") + name + "\"";
      lines.add(element(element, attribute, entry.subList(named ? 1 : 0, entry.size())));
    }
    return String.join("\n", lines);
  }

  private String element(String name, String attribute, List<Markup> blocks) {
    return "<" + name + attribute + ">" + prose.blocks(blocks) + "</" + name + ">";
  }

  private String docstringSection(String heading, List<Markup> content) {
    String title =
        heading.equals("Parameters") ? "Args" : heading.equals("Throws") ? "Raises" : heading;
    return title + ":\n" + prose.blocks(content).indent(4).stripTrailing();
  }

  /** Returns the parts of a section that get a tag each. Text after a part belongs to it. */
  private static List<List<Markup>> entries(List<Markup> content) {
    List<List<Markup>> entries = new ArrayList<>();
    for (int i = 0; i < content.size(); i++) {
      Markup block = content.get(i);
      if (block.kind() == Kind.DEFINITION_LIST || (i == 0 && block.kind() == Kind.BULLET_LIST)) {
        block.children().forEach(entry -> entries.add(new ArrayList<>(entry.children())));
      } else if (entries.isEmpty()) {
        entries.add(new ArrayList<>(List.of(block)));
      } else {
        entries.get(entries.size() - 1).add(block);
      }
    }
    return entries;
  }
}
