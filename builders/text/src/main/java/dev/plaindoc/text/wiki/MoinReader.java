package dev.plaindoc.text.wiki;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.GeneratedMarkup;
import dev.plaindoc.text.pages.InlineStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the blocks of an edited MoinMoin section back. */
final class MoinReader {
  private static final Pattern ITEM =
      Pattern.compile("(?:([*.])|(?:[0-9]++|[aAiI])\\.(?:#[0-9]++)?)(?: |$)");
  private static final Pattern CODE =
      Pattern.compile("(\\{{3,}+)(?:#!highlight ++(\\S++).*|#!.*)?");

  /** An open list: how far it is indented, and its mark in {@link ListNesting}'s terms. */
  private record Level(int indent, char mark) {}

  private final Deque<String> lines;
  private final ListNesting nesting = new ListNesting();
  private final Deque<Level> levels = new ArrayDeque<>();

  MoinReader(String text) {
    lines = new ArrayDeque<>(text.lines().toList());
  }

  List<Markup> read() {
    while (!lines.isEmpty()) {
      String line = lines.remove();
      if (!line.isBlank() && !line.startsWith("##") && !line.strip().matches("-{4,}")) {
        line(line.strip(), indent(line));
      }
    }
    return nesting.blocks();
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private void line(String text, int indent) {
    while (!levels.isEmpty() && levels.element().indent > indent) {
      levels.pop();
    }
    Matcher item = ITEM.matcher(text);
    Matcher code = CODE.matcher(text);
    int term = (text + " ").indexOf(":: ");
    int level = indent == 0 ? WikiText.headingLevel(text) : 0;
    if (indent > 0 && item.lookingAt()) {
      nesting.add(
          open(indent, item.group(1) != null ? '*' : '#'),
          paragraph(text.substring(item.end()), indent));
    } else if (indent > 0 && term >= 0) {
      String marks = open(indent, ':');
      nesting.add(
          marks.substring(0, marks.length() - 1) + ";",
          GeneratedMarkup.of(Kind.PARAGRAPH, Markup.ofText(text.substring(0, term))));
      nesting.add(marks, paragraph(text.substring(term + 2), indent));
    } else if (level > 0) {
      Markup words = Markup.ofText(text.substring(level, text.length() - level).strip());
      nesting.add("", Markup.of(Kind.HEADING, Integer.toString(level), "", List.of(words)));
    } else {
      Markup block =
          code.matches()
              ? code(code.group(1).length(), requireNonNullElse(code.group(2), ""))
              : text.startsWith("||") ? table(text) : paragraph(text, indent);
      nesting.add(
          indent == 0
              ? ""
              : levels.isEmpty()
                  ? open(indent, ':')
                  : marks() + (levels.element().mark == ':' ? "" : ":"),
          block);
    }
  }

  private String open(int indent, char mark) {
    if (!levels.isEmpty() && levels.element().indent == indent) {
      levels.pop();
    }
    levels.push(new Level(indent, mark));
    return marks();
  }

  private String marks() {
    StringBuilder marks = new StringBuilder();
    levels.forEach(level -> marks.append(level.mark));
    return marks.reverse().toString();
  }

  private Markup paragraph(String first, int indent) {
    StringBuilder text = new StringBuilder(first);
    while (!lines.isEmpty() && continues(lines.element(), indent)) {
      text.append(' ').append(lines.remove().strip());
    }
    return InlineStack.block(new MoinScanner(text.toString()).read());
  }

  private static boolean continues(String line, int indent) {
    String text = line.strip();
    if (text.isEmpty()
        || line.startsWith("##")
        || text.startsWith("||")
        || CODE.matcher(text).matches()) {
      return false;
    }
    return indent == 0
        ? indent(line) == 0 && WikiText.headingLevel(text) == 0
        : indent(line) >= indent
            && !ITEM.matcher(text).lookingAt()
            && !(text + " ").contains(":: ");
  }

  private Markup code(int braces, String language) {
    String end = "}".repeat(braces);
    StringJoiner code = new StringJoiner("\n");
    for (String line = lines.poll();
        line != null && !line.strip().equals(end);
        line = lines.poll()) {
      code.add(line);
    }
    return Markup.of(
        Kind.CODE_BLOCK, code.toString(), language.equals("text") ? "" : language, List.of());
  }

  private Markup table(String first) {
    List<Markup> rows = new ArrayList<>(List.of(row(first)));
    while (!lines.isEmpty() && lines.element().strip().startsWith("||")) {
      rows.add(row(lines.remove().strip()));
    }
    return Markup.of(Kind.TABLE, rows);
  }

  private static Markup row(String line) {
    List<Markup> cells = new ArrayList<>();
    String inside =
        line.substring(
            2, line.length() >= 4 && line.endsWith("||") ? line.length() - 2 : line.length());
    for (String cell : inside.split("\\|\\|", -1)) {
      cells.add(
          GeneratedMarkup.of(
              Kind.CELL,
              InlineStack.block(new MoinScanner(cell.replaceFirst("^<[:()]>", "")).read())));
    }
    return Markup.of(Kind.ROW, cells);
  }
}
