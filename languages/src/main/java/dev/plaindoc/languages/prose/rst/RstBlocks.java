package dev.plaindoc.languages.prose.rst;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.ListMarkers;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Directive;
import dev.plaindoc.languages.prose.directive.Directives;
import dev.plaindoc.languages.prose.directive.HostReader;
import dev.plaindoc.languages.prose.directive.Tables;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the blocks of reStructuredText, leniently: most docstrings are plain text, whose indented
 * parts are laid out by hand and keep their layout.
 */
public final class RstBlocks implements HostReader {
  private static final int DEEPEST = 12;

  /** A longer line above indented ones is taken for a wrapped sentence, and not a term. */
  private static final int LONGEST_TERM = 45;

  private static final Pattern DIRECTIVE = Pattern.compile("\\.\\. ++[\\w:+-]+? ?::");

  private final BodyBuilder body;
  private final RstDocument document;
  private int depth;

  private RstBlocks(RstDocument document, BodyBuilder body) {
    this.body = body;
    this.document = document;
  }

  /** Returns the blocks of some lines of a document. */
  public static List<Markup> read(Lines lines, RstDocument document) {
    if (lines.skipBlank(0) == lines.size()) {
      return List.of();
    }
    BodyBuilder body = new BodyBuilder();
    read(lines, document, body);
    return body.finish();
  }

  /** Adds the blocks of some lines of a document to a body. */
  public static void read(Lines lines, RstDocument document, BodyBuilder body) {
    new RstBlocks(document, body).blocks(lines);
  }

  @Override
  public BodyBuilder body() {
    return body;
  }

  @Override
  public List<Markup> included(Lines lines) {
    document.define(lines);
    return read(lines, document);
  }

  @Override
  public void blocks(Lines lines) {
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
    if (lines.isTitle(at)) {
      String adornment = lines.get(at + 1).charAt(0) + (lines.isRule(at - 1) ? " above" : "");
      body.open(Kind.HEADING, "", document.level(adornment), "");
      inline(line);
      body.endAt(lines.line(at + 1));
      return at + 2;
    }
    if (lines.isIndented(at)) {
      return indented(lines, at);
    }
    int tableEnd = RstTables.end(lines, at);
    if (tableEnd > at) {
      List<List<Tables.Cell>> rows = RstTables.rows(lines.part(at, tableEnd));
      Tables.add(rows, this);
      return rows.isEmpty() ? verbatim(lines, at, tableEnd, "") : tableEnd;
    }
    if (line.startsWith(">>>")
        || line.startsWith("+--")
        || (line.startsWith("==") && line.contains("= ="))) {
      return verbatim(
          lines, at, lines.blankFrom(at), line.startsWith(">>>") ? CodeBlocks.OWN_LANGUAGE : "");
    }
    if (line.startsWith("```")) {
      return fenced(lines, at);
    }
    if (lines.isRule(at)) {
      boolean transition = document.style == RstDocument.Style.PAGE && !lines.isTitle(at + 1);
      body.add(
          transition
              ? Markup.of(Kind.RULE, List.of()).withLines(lines.line(at), lines.line(at))
              : null);
      return at + 1;
    }
    if (document.isStrict()
        && (line.startsWith(".. ") || line.equals("..") || line.startsWith("__ "))) {
      return explicit(lines, at);
    }
    if (document.isStrict() && (line.startsWith("| ") || line.equals("|"))) {
      return lineBlock(lines, at);
    }
    if (ListMarkers.end(line) > 0) {
      return list(lines, at);
    }
    // A docstring's first line is its summary, even in the form "name -- what it does".
    boolean summary =
        depth == 1 && at == lines.skipBlank(0) && document.style != RstDocument.Style.PAGE;
    return !summary && isTerm(lines, at) ? definitions(lines, at) : paragraph(lines, at);
  }

  @Override
  public void inline(String text) {
    RstInline.read(text, body, document);
  }

  private int indented(Lines lines, int at) {
    int end = lines.indentedEnd(at);
    String first = lines.get(at).trim();
    if (ListMarkers.end(first) > 0
        || first.startsWith(">>>")
        || first.startsWith(".. ")
        || termEnd(first) > 0
        || RstTables.end(lines.part(at, end), 0) > 0) {
      blocks(lines.part(at, end));
    } else if (document.style == RstDocument.Style.PAGE
        || (document.isStrict() && first.matches(".*(?:``|:`).*"))) {
      OpenNode quote = body.open(Kind.QUOTE, "");
      blocks(lines.part(at, end));
      body.close(quote);
    } else {
      verbatim(lines, at, end, "");
    }
    return end;
  }

  /** Reads what starts with two dots: a directive, target, substitution or comment. */
  private int explicit(Lines lines, int at) {
    String line = lines.get(at);
    int end = line.equals("..") && lines.get(at + 1).isEmpty() ? at + 1 : lines.indentedEnd(at + 1);
    RstDocument.Footnote note = document.footnoteAt(lines.line(at));
    if (note != null && line.indexOf(']') > 0) {
      body.anchor(note.anchor());
      body.text("[" + note.mark() + "] ");
      blocks(lines.hanging(at, line.indexOf(']') + 1, end));
    } else if (DIRECTIVE.matcher(line).lookingAt()) {
      int colons = line.indexOf("::");
      Directives.read(
          Directive.parse(
              line.substring(2, colons).strip(), lines.hanging(at, colons + 2, end), true),
          this,
          document.page);
    } else {
      body.label(RstDocument.labelAt(lines, at));
    }
    return end;
  }

  private int lineBlock(Lines lines, int from) {
    int at = from;
    for (; lines.get(at).startsWith("|") || lines.isIndented(at); at++) {
      body.add(lines.isIndented(at) ? null : Markup.of(Kind.LINE_BREAK, List.of()));
      inline(lines.get(at).substring(1));
    }
    return at;
  }

  private int verbatim(Lines lines, int from, int to, String language) {
    body.add(CodeBlocks.of(lines.texts().subList(from, to), language, lines.line(from)));
    return to;
  }

  private int fenced(Lines lines, int at) {
    int end = at + 1;
    while (end < lines.size() && !lines.get(end).startsWith("```")) {
      end++;
    }
    String info = lines.get(at).replace("`", "").trim();
    boolean named = TextScans.lettersEnd(info, 0) == info.length() && lines.skipBlank(at + 1) < end;
    verbatim(
        lines,
        named || info.isEmpty() ? at + 1 : at,
        end,
        named && !info.isEmpty() ? info : CodeBlocks.OWN_LANGUAGE);
    inline(lines.get(end).substring(TextScans.runEnd(lines.get(end), 0, '`')));
    return end + 1;
  }

  private int paragraph(Lines lines, int from) {
    int to = from + 1;
    while (!lines.get(to).isEmpty() && !startsBlock(lines, to)) {
      to++;
    }
    String text = String.join("\n", lines.texts().subList(from, to));
    boolean literal = text.endsWith("::") && lines.isIndented(lines.skipBlank(to));
    int cut = !literal ? 0 : TextScans.charAt(text, text.length() - 3) <= ' ' ? 2 : 1;
    inline(text.substring(0, text.length() - cut));
    return literal ? verbatim(lines, to, lines.indentedEnd(to), document.page.codeLanguage()) : to;
  }

  /** Plain text often has no blank line between a colon and what it introduces. */
  private static boolean startsBlock(Lines lines, int at) {
    String line = lines.get(at).trim();
    return line.startsWith(">>>")
        || line.startsWith("```")
        || (line.startsWith(".. ") && line.contains("::"))
        || termEnd(line) > 0
        || (lines.get(at - 1).endsWith(":") && (lines.isIndented(at) || ListMarkers.end(line) > 0));
  }

  private int list(Lines lines, int from) {
    boolean numbered = ListMarkers.end(lines.get(from)) > 1;
    OpenNode list = ListMarkers.open(lines.get(from), body);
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
    int end = TextScans.wordEnd(line, 0);
    return end > 0
            && line.startsWith("-- ", TextScans.skipBlanks(line, end))
            && TextScans.isNamePart(line.charAt(end - 1))
        ? end
        : 0;
  }

  /** In reStructuredText proper, a line is a term if an indented one follows it directly. */
  private boolean isTerm(Lines lines, int at) {
    String line = lines.get(at);
    return termEnd(line) > 0
        || (document.style == RstDocument.Style.PAGE && fieldEnd(line) > 0)
        || (document.isStrict()
            && lines.isIndented(at + 1)
            && !line.isEmpty()
            && !line.endsWith(":")
            && !line.startsWith(".. ")
            && ListMarkers.end(line) == 0
            && (document.style == RstDocument.Style.PAGE || line.length() <= LONGEST_TERM));
  }

  /** The fields of a described function read as those of a docstring do. */
  private static String fieldName(String name) {
    String[] words = name.split(" +", 2);
    return switch (words[0]) {
      case "param", "parameter", "arg", "argument" ->
          words.length < 2 || words[1].contains("`") ? name : "``" + words[1] + "``";
      case "return", "returns", "raises", "throws" -> Asides.capitalised(name);
      case "rtype" -> "Return type";
      default -> name;
    };
  }

  private int definitions(Lines lines, int from) {
    OpenNode list = body.open(Kind.DEFINITION_LIST, "");
    int at = from;
    while (isTerm(lines, at)) {
      String line = lines.get(at);
      int end = lines.indentedEnd(at + 1);
      int field = fieldEnd(line);
      int dashed = termEnd(line);
      body.at(lines.line(at));
      body.open(Kind.TERM, "");
      inline(
          dashed > 0
              ? line.substring(0, dashed)
              : field > 0 ? fieldName(line.substring(1, field - 1)) : line);
      body.endText();
      blocks(
          lines.hanging(
              at,
              dashed > 0
                  ? TextScans.skipBlanks(line, dashed) + 2
                  : field > 0 ? field : line.length(),
              end));
      at = lines.skipBlank(end);
    }
    body.close(list);
    return at;
  }

  /** Returns the offset after a field's name in reStructuredText or Epytext, or 0. */
  public static int fieldEnd(String line) {
    if (!(line.startsWith(":") || line.startsWith("@"))
        || !TextScans.isLetter(TextScans.charAt(line, 1))) {
      return 0;
    }
    int colon = line.indexOf(':', 1);
    return colon > 0 && TextScans.charAt(line, colon + 1) <= ' ' ? colon + 1 : 0;
  }
}
