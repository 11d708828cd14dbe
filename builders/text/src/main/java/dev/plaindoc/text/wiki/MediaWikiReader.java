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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the blocks of an edited MediaWiki section back. */
final class MediaWikiReader {
  private static final Pattern MARKS = Pattern.compile("[*#;:]*+");
  private static final Pattern CODE =
      Pattern.compile("<(pre|syntaxhighlight|math(?= display))(?: lang=\"([^\"]*+)\")?[^<>]*+>");

  private final Deque<String> lines;
  private final ListNesting nesting = new ListNesting();

  MediaWikiReader(String text) {
    lines = new ArrayDeque<>(text.lines().toList());
  }

  List<Markup> read() {
    while (!lines.isEmpty()) {
      String line = lines.remove().stripTrailing();
      Matcher start = MARKS.matcher(line);
      String marks = start.lookingAt() ? start.group() : "";
      String rest = line.substring(marks.length()).strip();
      Matcher code = CODE.matcher(rest);
      int level = WikiText.headingLevel(line);
      if (line.isEmpty() || line.startsWith("----")) {
        nesting.separate();
      } else if (code.lookingAt()) {
        nesting.add(
            marks,
            code(code.group(1), requireNonNullElse(code.group(2), ""), rest.substring(code.end())));
      } else if (level > 0) {
        nesting.add(
            "",
            Markup.of(
                Kind.HEADING,
                Integer.toString(level),
                "",
                inline(line.substring(level, line.length() - level))));
      } else if (line.startsWith("{|")) {
        nesting.add("", table());
      } else if (line.startsWith(" ")) {
        nesting.add("", preformatted(line));
      } else {
        nesting.add(marks, InlineStack.block(inline(marks.isEmpty() ? paragraph(line) : rest)));
      }
    }
    return nesting.blocks();
  }

  private static List<Markup> inline(String text) {
    return new MediaWikiScanner(text).read();
  }

  private String paragraph(String first) {
    StringBuilder text = new StringBuilder(first);
    while (!lines.isEmpty() && continues(lines.element().stripTrailing())) {
      text.append(' ').append(lines.remove().stripTrailing());
    }
    return text.toString();
  }

  private static boolean continues(String line) {
    return !line.isEmpty()
        && "*#;: ".indexOf(line.charAt(0)) < 0
        && !line.startsWith("{|")
        && WikiText.headingLevel(line) == 0
        && !CODE.matcher(line).lookingAt();
  }

  private Markup preformatted(String first) {
    StringBuilder code = new StringBuilder(first.substring(1));
    while (!lines.isEmpty() && lines.element().startsWith(" ")) {
      code.append('\n').append(lines.remove().substring(1));
    }
    return Markup.of(Kind.CODE_BLOCK, WikiText.unescape(code.toString()), "", List.of());
  }

  private Markup code(String tag, String language, String first) {
    String endTag = "</" + tag + ">";
    List<String> code = new ArrayList<>();
    String line = first;
    while (!line.contains(endTag) && !lines.isEmpty()) {
      code.add(line);
      line = lines.remove();
    }
    int end = line.indexOf(endTag);
    code.add(end < 0 ? line : line.substring(0, end));
    if (end >= 0 && !line.substring(end + endTag.length()).isBlank()) {
      lines.push(line.substring(end + endTag.length()).strip());
    }
    String text =
        String.join("\n", code.subList(first.isEmpty() ? 1 : 0, code.size())).stripTrailing();
    return Markup.of(
        tag.equals("math") ? Kind.MATH_BLOCK : Kind.CODE_BLOCK,
        tag.equals("pre") ? WikiText.unescape(text) : text,
        language,
        List.of());
  }

  private Markup table() {
    List<Markup> rows = new ArrayList<>();
    List<Markup> cells = new ArrayList<>();
    for (boolean ended = false; !ended; ) {
      String line = lines.isEmpty() ? "|}" : lines.remove().strip();
      ended = line.startsWith("|}");
      if (ended || line.startsWith("|-")) {
        if (!cells.isEmpty()) {
          rows.add(Markup.of(Kind.ROW, cells));
        }
        cells.clear();
      } else if (!line.isEmpty()) {
        StringBuilder text =
            new StringBuilder(line.substring("|!".indexOf(line.charAt(0)) < 0 ? 0 : 1));
        while (!lines.isEmpty() && !lines.element().strip().matches("[|!].*")) {
          text.append(' ').append(lines.remove());
        }
        for (String cell : text.toString().split("\\|\\||!!", -1)) {
          cells.add(
              GeneratedMarkup.of(
                  line.startsWith("!") ? Kind.HEADER_CELL : Kind.CELL,
                  InlineStack.block(inline(cell.replaceFirst("^ *style=\"[^\"]*\" *\\|", "")))));
        }
      }
    }
    return Markup.of(Kind.TABLE, rows);
  }
}
