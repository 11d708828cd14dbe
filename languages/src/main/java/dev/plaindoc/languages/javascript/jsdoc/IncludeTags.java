package dev.plaindoc.languages.javascript.jsdoc;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.NodeRewriter;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Markdown with TypeDoc's tags that include a file, as prose or as code. */
final class IncludeTags {
  /** Code is matched too, since a tag in it is only text. */
  private static final Pattern TAG =
      Pattern.compile("(?s)```.*?```|`[^`\\n]*+`|\\{@include(Code)? ++([^}\\n]++)}");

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

  private List<Markup> included(String path, boolean code, int line) {
    Optional<String> prose = code ? Optional.empty() : context.read(path);
    // A snippet may name a region, and is reported if it is missing.
    return prose
        .map(
            text ->
                NodeRewriter.onLine(MarkdownReader.comment(text, line, false), line).stream()
                    .map(node -> node.withOrigin(path))
                    .toList())
        .orElseGet(
            () ->
                List.of(Markup.of(Markup.Kind.SNIPPET, "", path, List.of()).withLines(line, line)));
  }
}
