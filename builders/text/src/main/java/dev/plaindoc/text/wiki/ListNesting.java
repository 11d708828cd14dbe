package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds lists from lines that say how they nest, in MediaWiki's marks: {@code *} and {@code #} for
 * items, {@code ;} for terms, and {@code :} for what is indented under any of them.
 */
final class ListNesting {
  private static final int DEEPEST = 40;

  private record Line(String marks, Markup block) {}

  private final List<Line> lines = new ArrayList<>();

  void add(String marks, Markup block) {
    lines.add(new Line(marks.substring(0, Math.min(DEEPEST, marks.length())), block));
  }

  /** Ends the lists that are open. */
  void separate() {
    add("", Markup.of(Kind.PARAGRAPH, List.of()));
  }

  List<Markup> blocks() {
    return blocks(lines, 0);
  }

  private static char mark(Line line, int depth) {
    return depth < line.marks.length() ? line.marks.charAt(depth) : ' ';
  }

  private static List<Markup> blocks(List<Line> lines, int depth) {
    List<Markup> blocks = new ArrayList<>();
    for (int start = 0; start < lines.size(); ) {
      char mark = mark(lines.get(start), depth);
      int end = start + 1;
      while (mark != ' '
          && end < lines.size()
          && (mark(lines.get(end), depth) == mark
              || (mark == ';' && mark(lines.get(end), depth) == ':'))) {
        end++;
      }
      List<Line> run = lines.subList(start, end);
      Markup block = run.get(0).block;
      switch (mark) {
        case '*' -> blocks.add(Markup.of(Kind.BULLET_LIST, items(run, depth, mark)));
        case '#' -> blocks.add(Markup.of(Kind.NUMBERED_LIST, items(run, depth, mark)));
        case ';' -> blocks.add(Markup.of(Kind.DEFINITION_LIST, items(run, depth, mark)));
        case ':' ->
            blocks.addAll(
                depth == 0
                    ? List.of(Markup.of(Kind.QUOTE, blocks(run, 1)))
                    : blocks(run, depth + 1));
        default ->
            blocks.addAll(
                block.kind() == Kind.PARAGRAPH && block.children().isEmpty()
                    ? List.of()
                    : List.of(block));
      }
      start = end;
    }
    return blocks;
  }

  private static List<Markup> items(List<Line> lines, int depth, char mark) {
    List<Markup> items = new ArrayList<>();
    for (int start = 0; start < lines.size(); ) {
      int end = start + 1;
      while (end < lines.size()
          && (mark(lines.get(end), depth) != mark || mark(lines.get(end), depth + 1) != ' ')) {
        end++;
      }
      if (mark == ';') {
        Markup term = lines.get(start).block;
        List<Markup> parts = blocks(lines.subList(start + 1, end), depth + 1);
        parts.add(
            0,
            Markup.of(
                Kind.TERM,
                term.kind() == Kind.PARAGRAPH
                    ? term.children()
                    : List.of(Markup.ofText(term.text()))));
        items.add(Markup.of(Kind.DEFINITION, parts));
      } else {
        items.add(Markup.of(Kind.ITEM, blocks(lines.subList(start, end), depth + 1)));
      }
      start = end;
    }
    return items;
  }
}
