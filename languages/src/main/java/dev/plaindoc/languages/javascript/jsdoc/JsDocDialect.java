package dev.plaindoc.languages.javascript.jsdoc;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.tags.BlockTags;
import dev.plaindoc.languages.prose.tags.MarkdownDialect;
import dev.plaindoc.languages.prose.tags.MarkdownProse;
import dev.plaindoc.languages.prose.tags.TagFamily;
import dev.plaindoc.languages.prose.tags.TagWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSDoc and TSDoc: Markdown with block tags that may hold types. */
public final class JsDocDialect implements CommentDialect {
  /** How these tools let a comment hold its own closing symbol, as a glob may. */
  private static final String ESCAPED_END = "*\\/";

  @Override
  public String name() {
    return "JSDoc";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return TagWriter.write(
        comment,
        new PlainWriter(targets) {
              @Override
              protected String link(String label, String target) {
                return "{@link " + target + (target.equals(label) ? "" : " " + label) + "}";
              }
            }
            ::blocks);
  }

  @Override
  public String escapeSymbol(String symbol) {
    return symbol.equals("*/") ? ESCAPED_END : CommentDialect.super.escapeSymbol(symbol);
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (comment.isMarked() && isCompilerDirective(comment.lines())) {
      return Description.of(this, List.of());
    }
    if (!MarkdownDialect.isMarkdown(comment, place)) {
      return null;
    }
    NumberedText source = NumberedText.of(unescaped(comment));
    MarkdownProse prose =
        new MarkdownProse(source, TagFamily.JSDOC, new IncludeTags(place.context())::read);
    return new BlockTags(source, prose, TagFamily.JSDOC).read().finish(this);
  }

  private static boolean isCompilerDirective(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0).trim();
    return first.startsWith("<reference ") || first.startsWith("<amd-");
  }

  private static Comment unescaped(Comment comment) {
    List<String> lines = new ArrayList<>(comment.lines());
    lines.replaceAll(line -> line.replace(ESCAPED_END, "*/"));
    return new Comment(lines, comment.line(), comment.marker());
  }
}
