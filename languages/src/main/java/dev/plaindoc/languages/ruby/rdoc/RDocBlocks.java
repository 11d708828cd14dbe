package dev.plaindoc.languages.ruby.rdoc;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads RDoc's blocks: paragraphs, headings, lists, and code that is indented or fenced. */
final class RDocBlocks {
  private static final int DEEPEST_LIST = 20;
  private static final Pattern HEADING = Pattern.compile("(={1,6}+|#{1,6}+(?= )) *+([^=\\s>].*)");
  private static final Pattern ITEM =
      Pattern.compile(
          "(?:(?<bullet>[*-])|(?<number>\\d{1,3}+|[a-z])\\.|\\[(?<label>[^\\]]++)]|(?<term>\\S.{0,80}?)::)(?: ++|$)");
  private static final Pattern CALL_SEQUENCE = Pattern.compile(":?call-seq:\\s*+(.*)");

  private final List<String> lines;
  private final int firstLine;
  private final BodyBuilder body = new BodyBuilder();
  private final RDocInline inline;
  private final List<Markup> callSequences = new ArrayList<>();

  private RDocBlocks(List<String> lines, int firstLine, String ownName) {
    this.lines = new ArrayList<>(lines);
    this.firstLine = firstLine;
    this.inline = new RDocInline(body, ownName);
  }

  /** Returns the blocks of some lines, with a {@code call-seq} after the first paragraph. */
  static List<Markup> read(List<String> lines, int firstLine, String ownName) {
    RDocBlocks reader = new RDocBlocks(lines, firstLine, ownName);
    reader.blocks(0, lines.size(), 0, 0);
    List<Markup> blocks = new ArrayList<>(reader.body.finish());
    blocks.addAll(Math.min(1, blocks.size()), reader.callSequences);
    return blocks;
  }

  private void blocks(int from, int to, int margin, int depth) {
    int at = from;
    while (at < to) {
      String line = lines.get(at);
      String text = line.stripLeading();
      body.at(firstLine + at);
      Matcher heading = HEADING.matcher(text);
      if (text.isEmpty() || text.matches("-{3,}")) {
        at++;
      } else if (text.startsWith("```")) {
        at = fence(at, to);
      } else if (CALL_SEQUENCE.matcher(text).matches()) {
        at = callSequence(at, to);
      } else if (depth < DEEPEST_LIST && startsList(at, margin)) {
        at = list(at, to, depth);
      } else if (TextScans.indent(line) > margin) {
        int end = indentedEnd(at, to, margin + 1);
        body.add(CodeBlocks.of(lines.subList(at, end), CodeBlocks.OWN_LANGUAGE, firstLine + at));
        at = end;
      } else if (heading.matches()) {
        OpenNode openNode =
            body.open(Kind.HEADING, "", Integer.toString(heading.group(1).length()), "");
        inline.read(heading.group(2));
        body.close(openNode);
        at++;
      } else {
        at = paragraph(at, to, margin);
      }
    }
  }

  /** People indent bullets under a sentence, although RDoc would take them for code. */
  private boolean startsList(int at, int margin) {
    String line = lines.get(at);
    Matcher item = ITEM.matcher(line.stripLeading());
    return item.lookingAt() && (TextScans.indent(line) <= margin || item.group("bullet") != null);
  }

  private int paragraph(int from, int to, int margin) {
    int end = from + 1;
    while (end < to && continuesParagraph(end, margin)) {
      end++;
    }
    inline.read(String.join("\n", lines.subList(from, end)).strip());
    body.endText();
    return end;
  }

  private boolean continuesParagraph(int at, int margin) {
    String text = lines.get(at).stripLeading();
    return !text.isEmpty()
        && TextScans.indent(lines.get(at)) <= margin
        && !text.startsWith("```")
        && !startsList(at, margin)
        && !HEADING.matcher(text).matches()
        && !CALL_SEQUENCE.matcher(text).matches();
  }

  /** Returns the end of the lines from one on that are blank or indented at least so far. */
  private int indentedEnd(int from, int to, int indent) {
    int end = from;
    while (end < to && (lines.get(end).isBlank() || TextScans.indent(lines.get(end)) >= indent)) {
      end++;
    }
    return end;
  }

  private int fence(int opener, int to) {
    int end = opener + 1;
    while (end < to && !lines.get(end).strip().equals("```")) {
      end++;
    }
    String info = lines.get(opener).replace("`", "").strip();
    boolean named =
        info.matches("[a-z][a-z\\d+#-]*")
            && !String.join("", lines.subList(opener + 1, end)).isBlank();
    String language = named ? info : "";
    if (!named && !info.isEmpty()) {
      inline.read(info);
      body.endText();
    }
    body.add(
        CodeBlocks.of(
            lines.subList(opener + 1, end),
            language.isEmpty() ? CodeBlocks.OWN_LANGUAGE : language,
            firstLine + opener + 1));
    return end + 1;
  }

  private int callSequence(int from, int to) {
    int end = from + 1;
    while (end < to && !lines.get(end).isBlank()) {
      end++;
    }
    List<String> calls = new ArrayList<>(lines.subList(from, end));
    calls.set(0, CALL_SEQUENCE.matcher(calls.get(0).strip()).replaceFirst("$1"));
    Markup code =
        CodeBlocks.of(TextScans.dedentAfterFirst(calls), CodeBlocks.OWN_LANGUAGE, firstLine + from);
    if (code != null) {
      callSequences.add(code);
    }
    return end;
  }

  private int list(int from, int to, int depth) {
    int indent = TextScans.indent(lines.get(from));
    Kind kind = kindOfItem(from);
    OpenNode list = body.open(kind, "");
    int at = from;
    while (at < to && TextScans.indent(lines.get(at)) == indent && kindOfItem(at) == kind) {
      at = item(at, to, depth);
    }
    body.close(list);
    return at;
  }

  /** Returns the kind of list that a line is an item of, or PARAGRAPH. */
  private Kind kindOfItem(int at) {
    Matcher item = ITEM.matcher(lines.get(at).stripLeading());
    if (!item.lookingAt()) {
      return Kind.PARAGRAPH;
    }
    return item.group("bullet") != null
        ? Kind.BULLET_LIST
        : item.group("number") != null ? Kind.NUMBERED_LIST : Kind.DEFINITION_LIST;
  }

  private int item(int at, int to, int depth) {
    int indent = TextScans.indent(lines.get(at));
    String text = lines.get(at).stripLeading();
    Matcher marker = ITEM.matcher(text);
    int length = marker.lookingAt() ? marker.end() : 0;
    String term = marker.group("label") != null ? marker.group("label") : marker.group("term");
    body.at(firstLine + at);
    body.open(term == null ? Kind.ITEM : Kind.TERM, "");
    if (term != null) {
      inline.read(term);
      body.endText();
    }
    int end = indentedEnd(at + 1, to, indent + 1);
    int margin = length < text.length() ? indent + length : Integer.MAX_VALUE;
    for (String line : lines.subList(at + 1, end)) {
      margin = line.isBlank() ? margin : Math.min(margin, TextScans.indent(line));
    }
    lines.set(at, length < text.length() ? " ".repeat(margin) + text.substring(length) : "");
    blocks(at, end, margin, depth + 1);
    return end;
  }
}
