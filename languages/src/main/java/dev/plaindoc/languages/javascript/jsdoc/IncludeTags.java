package dev.plaindoc.languages.javascript.jsdoc;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NodeRewriter;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Excerpts;
import dev.plaindoc.languages.prose.directive.Includes;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Markdown with TypeDoc's tags that include a file, as prose or as code. */
final class IncludeTags {
  /** Code is matched too, since a tag in it is only text. */
  private static final Pattern TAG =
      Pattern.compile("(?s)```.*?```|`[^`\\n]*+`|\\{@include(Code)? ++([^}\\n]++)}");

  /** A path with regions, as in {@code a.ts#one,two}, or with lines, as in {@code a.ts:2,5-9}. */
  private static final Pattern PART = Pattern.compile("([^#:]++)(?:#(.++)|:([\\d, -]++))");

  private final CommentContext context;

  IncludeTags(CommentContext context) {
    this.context = context;
  }

  /** Returns the blocks of a text that starts on a line. */
  List<Markup> read(String text, int firstLine) {
    List<Markup> blocks = new ArrayList<>();
    int from = 0;
    int line = firstLine;
    for (Matcher tag = TAG.matcher(text); text.contains("{@include") && tag.find(); ) {
      if (tag.group(2) != null) {
        String before = text.substring(from, tag.start());
        blocks.addAll(MarkdownReader.comment(before, line, false));
        line += (int) before.chars().filter(c -> c == '\n').count();
        blocks.addAll(included(tag.group(2).strip(), tag.group(1) != null, line));
        from = tag.end();
      }
    }
    blocks.addAll(MarkdownReader.comment(text.substring(from), line, false));
    return blocks;
  }

  private List<Markup> included(String target, boolean code, int line) {
    Matcher part = PART.matcher(target);
    boolean partial = part.matches();
    String path = partial ? part.group(1) : target;
    List<String> lines =
        code && !partial ? List.of() : TextScans.lines(context.read(path).orElse(""));
    if (partial) {
      lines = selected(lines, part);
    }
    if (lines.stream().allMatch(String::isBlank)) {
      // A snippet shows a whole file of code, and is reported if it is missing.
      return List.of(Markup.of(Markup.Kind.SNIPPET, "", target, List.of()).withLines(line, line));
    }
    if (code) {
      Markup block = CodeBlocks.of(lines, path.replaceFirst(".*[./]", ""), line);
      return block == null ? List.of() : List.of(block.withLines(line, line));
    }
    return NodeRewriter.onLine(MarkdownReader.comment(String.join("\n", lines), line, false), line)
        .stream()
        .map(node -> node.withOrigin(path))
        .toList();
  }

  private static List<String> selected(List<String> lines, Matcher part) {
    List<String> selected = new ArrayList<>();
    String option = part.group(2) != null ? Includes.REGION : "lines";
    for (String each : requireNonNullElse(part.group(2), part.group(3)).split(",", -1)) {
      selected.addAll(Excerpts.select(lines, option, each.strip()));
    }
    return selected;
  }
}
