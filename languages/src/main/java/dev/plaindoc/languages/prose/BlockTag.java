package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * A tag that starts a line, such as {@code @param}, with the text that belongs to it.
 *
 * @param name the name without its sign; empty for text that is under no tag
 * @param text what follows the name, with its line breaks and indentation
 * @param line the source line on which the text starts
 */
public record BlockTag(String name, String text, int line) {
  /**
   * Cuts a comment before each tag that is outside a fenced block of code.
   *
   * @param indented whether a tag holds only the lines that are indented under it, and one that is
   *     itself indented is text
   */
  public static List<BlockTag> split(List<String> lines, int firstLine, boolean indented) {
    List<BlockTag> tags = new ArrayList<>();
    String name = "";
    int from = 0;
    boolean fenced = false;
    for (int i = 0; i <= lines.size(); i++) {
      String line = i < lines.size() ? lines.get(i) : "";
      int start = TextScans.indent(line);
      String next = fenced || (indented && start > 0) ? "" : nameAt(line, start);
      boolean outdented =
          indented
              && !name.isEmpty()
              && start == 0
              && !line.isEmpty()
              && lines.get(i - 1).isEmpty();
      if (i == lines.size() || !next.isEmpty() || (outdented && !fenced)) {
        String text = String.join("\n", lines.subList(from, i));
        int after = name.isEmpty() ? 0 : text.indexOf('@') + 1 + name.length();
        tags.add(new BlockTag(name, text.substring(after), firstLine + from));
        name = next;
        from = i;
      }
      fenced ^=
          line.startsWith("```", start)
              && line.indexOf('`', TextScans.runEnd(line, start, '`')) < 0;
    }
    return tags;
  }

  /**
   * Returns the name of the tag at an offset, or an empty string. An annotation in an example is no
   * tag: it has a capital or arguments.
   */
  private static String nameAt(String line, int start) {
    if (TextScans.charAt(line, start) != '@') {
      return "";
    }
    int end = start + 1;
    while (TextScans.isNamePart(TextScans.charAt(line, end))
        || "-!".indexOf(TextScans.charAt(line, end)) >= 0) {
      end++;
    }
    char first = TextScans.charAt(line, start + 1);
    char after = TextScans.charAt(line, end);
    boolean tag =
        (Character.isLowerCase(first) || first == '!')
            && (after <= ' ' || after == '[' || after == ':');
    return tag ? line.substring(start + 1, end) : "";
  }

  /** Returns the first word of the text, if it is on the tag's own line. */
  public String word() {
    int start = TextScans.skipBlanks(text, 0);
    return text.substring(start, TextScans.wordEnd(text, start));
  }

  /** Returns this tag without an operand that its text starts with. */
  public BlockTag after(String operand) {
    int end = TextScans.skipBlanks(text, 0) + operand.length();
    int breaks = (int) operand.chars().filter(c -> c == '\n').count();
    return new BlockTag(name, text.substring(end), line + breaks);
  }

  /** Returns this tag without a dash or a colon that sets its text off from an operand. */
  public BlockTag explanation() {
    return word().equals("-") || word().equals(":") ? after(word()) : this;
  }

  /**
   * Adds a tag that means the same in every dialect. An unknown one becomes a heading or a label.
   */
  public void addTo(BodySections sections, List<Markup> blocks) {
    switch (name) {
      case "", "summary", "description" -> sections.describe(blocks);
      case "deprecated" -> sections.deprecate(blocks, line);
      case "note" -> sections.aside(Kind.QUOTE, "Note:", blocks, line);
      case "warning" -> sections.aside(Kind.CAUTION, "Warning:", blocks, line);
      case "return", "returns" -> sections.add(SectionKind.RESULT, blocks, line);
      case "abstract" -> {
        sections.modifier(Modifier.ABSTRACT);
        sections.describe(blocks);
      }
      case "todo" -> sections.add(SectionKind.TO_DO, blocks, line);
      default -> {
        if (blocks.isEmpty()) {
          sections.label(name, line);
        } else {
          sections.add(Character.toUpperCase(name.charAt(0)) + name.substring(1), blocks, line);
        }
      }
    }
  }
}
