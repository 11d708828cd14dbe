package dev.plaindoc.core.parse;

import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.dialect.natural.NaturalDialect;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a comment that a topic's body comes from, without the header.
 *
 * @param span the whole comment; null in a text file
 * @param lastLine less than {@code firstLine} if the body is empty
 */
public record BodyLines(
    @Nullable CommentSpan span,
    Comment.Marker marker,
    int firstLine,
    int lastLine,
    String dialect) {
  /** The dialect of a comment that no other recognises. */
  public static final String NATURAL_DOCS = NaturalDialect.NAME;

  static BodyLines whole(CommentSpan span, Comment comment, String dialect) {
    return new BodyLines(span, comment.marker(), comment.line(), comment.lastLine(), dialect);
  }
}
