package dev.plaindoc.languages.python.docstring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a part of a docstring in Markdown, with the doctests and admonitions of mkdocstrings. */
final class MarkdownBlocks {
  private static final int DEEPEST = 8;
  private static final Pattern ADMONITION =
      Pattern.compile("(!!!|\\?\\?\\?\\+?) ++(\\w++)[^\"]*+(?:\"(.*)\")?");
  private static final Set<String> CAUTIONS =
      Set.of("warning", "caution", "danger", "error", "failure", "bug", "important", "deprecated");

  private MarkdownBlocks() {}

  static List<Markup> read(DocstringLines lines) {
    return read(lines, 0);
  }

  private static List<Markup> read(DocstringLines lines, int depth) {
    List<Markup> blocks = new ArrayList<>();
    int start = 0;
    boolean fenced = false;
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      fenced ^= line.trim().startsWith("```");
      Matcher admonition = ADMONITION.matcher(line);
      boolean aside = depth < DEEPEST && admonition.matches();
      if (!fenced && (aside || line.startsWith(">>>"))) {
        blocks.addAll(markdown(lines, start, at));
        start = aside ? lines.indentedEnd(at + 1) : lines.blankFrom(at);
        blocks.add(
            aside
                ? aside(admonition, read(lines.part(at + 1, start), depth + 1), lines.line(at))
                : requireNonNull(
                    CodeBlocks.of(
                        lines.texts().subList(at, start),
                        CodeBlocks.OWN_LANGUAGE,
                        lines.line(at))));
        at = start - 1;
      }
    }
    blocks.addAll(markdown(lines, start, lines.size()));
    return blocks;
  }

  private static List<Markup> markdown(DocstringLines lines, int from, int to) {
    return MarkdownReader.docstring(
        String.join("\n", lines.texts().subList(from, to)), lines.line(from));
  }

  private static Markup aside(Matcher admonition, List<Markup> content, int line) {
    String type = admonition.group(2).toLowerCase(Locale.ROOT);
    String title =
        requireNonNullElse(
            admonition.group(3), Character.toUpperCase(type.charAt(0)) + type.substring(1));
    if (admonition.group(1).startsWith("?")) {
      List<Markup> blocks = new ArrayList<>(content);
      blocks.add(0, MarkupNodes.of(Kind.PARAGRAPH, title).withLines(line, line));
      return MarkupNodes.around(Kind.DETAILS, blocks, line);
    }
    List<Markup> prefix =
        title.isEmpty() ? List.of() : List.of(MarkupNodes.of(Kind.BOLD, title + ":"));
    return MarkupNodes.around(
        CAUTIONS.contains(type) ? Kind.CAUTION : Kind.QUOTE,
        MarkupNodes.prefixed(prefix, content, line),
        line);
  }
}
