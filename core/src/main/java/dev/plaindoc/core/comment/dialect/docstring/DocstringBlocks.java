package dev.plaindoc.core.comment.dialect.docstring;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.core.comment.dialect.body.BodyBuilder;
import dev.plaindoc.core.comment.dialect.body.Frame;
import dev.plaindoc.core.comment.dialect.body.ListMarkers;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.References;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Text;
import java.util.List;
import java.util.Set;

/**
 * Reads the blocks of reStructuredText, leniently: most docstrings are plain text, whose indented
 * parts are laid out by hand and keep their layout.
 */
final class DocstringBlocks {
  private static final int DEEPEST = 12;

  private final BodyBuilder body = new BodyBuilder();
  private final Sections sections;
  private int depth;

  private DocstringBlocks(Sections sections) {
    this.sections = sections;
  }

  static List<Markup> read(Lines lines, Sections sections) {
    if (lines.skipBlank(0) == lines.size()) {
      return List.of();
    }
    DocstringBlocks reader = new DocstringBlocks(sections);
    reader.blocks(lines);
    return reader.body.finish();
  }

  private void blocks(Lines lines) {
    if (depth == DEEPEST) {
      verbatim(lines, 0, lines.size(), "");
      return;
    }
    depth++;
    for (int at = lines.skipBlank(0); at < lines.size(); at = lines.skipBlank(at)) {
      body.at(lines.line(at));
      at = block(lines, at);
      body.endText();
    }
    depth--;
  }

  /** Reads the block that starts at a line, and returns the line after it. */
  private int block(Lines lines, int at) {
    String line = lines.get(at);
    if (lines.isIndented(at)) {
      int end = lines.indentedEnd(at);
      String first = line.trim();
      if (ListMarkers.end(first) > 0
          || first.startsWith(">>>")
          || first.startsWith(".. ")
          || termEnd(first) > 0) {
        blocks(lines.part(at, end));
        return end;
      }
      return verbatim(lines, at, end, "");
    }
    if (line.startsWith(">>>")
        || line.startsWith("+--")
        || line.startsWith("+==")
        || (line.startsWith("==") && line.contains("= ="))) {
      int end = at;
      while (!lines.get(end).isEmpty()) {
        end++;
      }
      return verbatim(lines, at, end, line.startsWith(">>>") ? Nodes.OWN_LANGUAGE : "");
    }
    if (line.startsWith("```")) {
      return fenced(lines, at);
    }
    if (lines.isRule(at)) {
      return at + 1;
    }
    if (lines.isTitle(at)) {
      body.open(Kind.HEADING, "");
      DocstringInline.read(line, body);
      return at + 2;
    }
    if (line.startsWith(".. ") && line.contains("::")) {
      return directive(lines, at);
    }
    if (ListMarkers.end(line) > 0) {
      return list(lines, at);
    }
    // A docstring's first line is its summary, even in the form "name -- what it does".
    return termEnd(line) > 0 && (depth > 1 || at > lines.skipBlank(0))
        ? definitions(lines, at)
        : paragraph(lines, at);
  }

  private int verbatim(Lines lines, int from, int to, String language) {
    body.add(Nodes.code(lines.texts().subList(from, to), language, lines.line(from)));
    return to;
  }

  private int fenced(Lines lines, int at) {
    int end = at + 1;
    while (end < lines.size() && !lines.get(end).startsWith("```")) {
      end++;
    }
    String info = lines.get(at).replace("`", "").trim();
    boolean named = Text.lettersEnd(info, 0) == info.length() && lines.skipBlank(at + 1) < end;
    verbatim(
        lines,
        named || info.isEmpty() ? at + 1 : at,
        end,
        named && !info.isEmpty() ? info : Nodes.OWN_LANGUAGE);
    DocstringInline.read(lines.get(end).substring(Text.runEnd(lines.get(end), 0, '`')), body);
    return end + 1;
  }

  private int paragraph(Lines lines, int from) {
    int to = from + 1;
    while (!lines.get(to).isEmpty() && !startsBlock(lines, to)) {
      to++;
    }
    String text = String.join("\n", lines.texts().subList(from, to));
    boolean literal = text.endsWith("::") && lines.isIndented(lines.skipBlank(to));
    int cut = !literal ? 0 : Text.charAt(text, text.length() - 3) <= ' ' ? 2 : 1;
    DocstringInline.read(text.substring(0, text.length() - cut), body);
    return literal ? verbatim(lines, to, lines.indentedEnd(to), Nodes.OWN_LANGUAGE) : to;
  }

  /** Plain text often has no blank line between a colon and what it introduces. */
  private static boolean startsBlock(Lines lines, int at) {
    String line = lines.get(at).trim();
    return line.startsWith(">>>")
        || line.startsWith("```")
        || termEnd(line) > 0
        || (lines.get(at - 1).endsWith(":") && (lines.isIndented(at) || ListMarkers.end(line) > 0));
  }

  private int list(Lines lines, int from) {
    boolean numbered = ListMarkers.end(lines.get(from)) > 1;
    Frame list = ListMarkers.open(lines.get(from), body);
    int at = from;
    while (ListMarkers.end(lines.get(at)) > 0 && (ListMarkers.end(lines.get(at)) > 1) == numbered) {
      int end = lines.indentedEnd(at + 1);
      body.at(lines.line(at));
      body.open(Kind.ITEM, "");
      blocks(lines.hanging(at, ListMarkers.end(lines.get(at)), end));
      at = lines.skipBlank(end);
    }
    body.close(list);
    return at;
  }

  /** Returns the end of the name in a line such as {@code count -- how many}, or 0. */
  private static int termEnd(String line) {
    int end = Text.wordEnd(line, 0);
    return end > 0
            && line.startsWith("-- ", Text.skipBlanks(line, end))
            && Text.isNamePart(line.charAt(end - 1))
        ? end
        : 0;
  }

  private int definitions(Lines lines, int from) {
    Frame list = body.open(Kind.DEFINITION_LIST, "");
    int at = from;
    while (termEnd(lines.get(at)) > 0) {
      String line = lines.get(at);
      int end = lines.indentedEnd(at + 1);
      body.at(lines.line(at));
      body.open(Kind.TERM, "");
      body.text(line, 0, termEnd(line));
      body.endText();
      blocks(lines.hanging(at, Text.skipBlanks(line, termEnd(line)) + 2, end));
      at = lines.skipBlank(end);
    }
    body.close(list);
    return at;
  }

  private int directive(Lines lines, int at) {
    String line = lines.get(at);
    int colons = line.indexOf("::");
    String name = line.substring(3, colons).trim();
    String operand = line.substring(colons + 2).trim();
    int end = lines.indentedEnd(at + 1);
    switch (name) {
      case "code", "code-block", "sourcecode", "doctest", "testcode" -> {
        int code = at + 1;
        while (code < end && lines.get(code).trim().startsWith(":")) {
          code++;
        }
        verbatim(lines, code, end, operand.isEmpty() ? Nodes.OWN_LANGUAGE : operand);
      }
      case "math" -> {
        Lines formula = lines.hanging(at, colons + 2, end);
        verbatim(formula, 0, formula.size(), "");
      }
      case "image", "figure" -> {
        References.image(operand, "", "", body);
        body.endText();
        blocks(lines.part(at + 1, end));
      }
      default -> {
        if (name.equals("deprecated")) {
          sections.modifier(Modifier.DEPRECATED);
        }
        boolean caution =
            Set.of("deprecated", "warning", "caution", "danger", "attention", "important")
                .contains(name);
        Frame aside = body.open(caution ? Kind.CAUTION : Kind.QUOTE, "");
        body.add(Nodes.of(Kind.BOLD, title(name)));
        body.text(" ");
        blocks(lines.hanging(at, colons + 2, end));
        body.close(aside);
      }
    }
    return end;
  }

  private static String title(String directive) {
    return switch (directive) {
      case "versionadded" -> "Added in";
      case "versionchanged" -> "Changed in";
      case "seealso" -> "See also:";
      case "" -> ":";
      default -> Character.toUpperCase(directive.charAt(0)) + directive.substring(1) + ":";
    };
  }
}
