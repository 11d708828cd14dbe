package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.NumberedText;
import org.jspecify.annotations.Nullable;

/** Markdown with block tags: the Markdown comments of Java and others, and guide pages. */
public final class MarkdownDialect implements CommentDialect {
  public static final String NAME = "Markdown";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return TagWriter.write(comment, new PlainWriter(targets)::blocks);
  }

  @Override
  public Form form() {
    return Form.MARKED_LINES;
  }

  @Override
  public boolean inheritsTags() {
    return true;
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    return isMarkdown(comment, place) ? read(comment, TagFamily.JAVADOC).finish(this) : null;
  }

  /** Reads the tags and prose of a comment. */
  public static BodySections read(Comment comment, TagFamily family) {
    NumberedText source = NumberedText.of(comment);
    return new BlockTags(source, new MarkdownProse(source, family), family).read();
  }

  /** Returns whether a comment is marked, and is not Natural Docs. */
  public static boolean isMarkdown(Comment comment, Place place) {
    return comment.isMarked()
        && (DialectClues.hasTags(comment.lines()) || !isNatural(comment, place));
  }

  private static boolean isNatural(Comment comment, Place place) {
    // Where block comments are Javadoc, one that Javadoc passed over is Natural Docs.
    return DialectClues.isNatural(comment.lines())
        || (comment.marker() == Comment.Marker.BLOCK
            && place.language().dialects().contains("Javadoc"));
  }
}
