package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.LinkTargets;
import dev.plaindoc.core.comment.dialect.body.BodySections;
import dev.plaindoc.core.comment.dialect.body.DialectClues;
import dev.plaindoc.core.comment.dialect.body.NumberedText;
import dev.plaindoc.core.comment.dialect.write.PlainWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Markdown with block tags: the Markdown comments of Java and others, and guide pages. */
public final class MarkdownDialect implements Dialect {
  public static final String NAME = "Markdown";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String write(List<Markup> body, LinkTargets targets) {
    return TagWriter.write(body, new PlainWriter(targets));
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
    return isMarkdown(comment, place) ? read(comment, TagFamily.JAVADOC).finish(NAME) : null;
  }

  static BodySections read(Comment comment, TagFamily family) {
    NumberedText source = NumberedText.of(comment);
    return new BlockTags(source, new MarkdownProse(source, family), family).read();
  }

  static boolean isMarkdown(Comment comment, Place place) {
    return DialectClues.isMarked(comment)
        && (DialectClues.hasTags(comment.lines()) || !isNatural(comment, place));
  }

  private static boolean isNatural(Comment comment, Place place) {
    // Where block comments are Javadoc, one that Javadoc passed over is Natural Docs.
    return DialectClues.isNatural(comment.lines())
        || (comment.marker() == Comment.Marker.BLOCK
            && place.language().dialects().contains(JavadocDialect.NAME));
  }
}
