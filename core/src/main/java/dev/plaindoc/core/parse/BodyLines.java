package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.core.comment.CommentSpan;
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
    CommentDialect dialect) {

  static BodyLines whole(CommentSpan span, Comment comment, CommentDialect dialect) {
    return new BodyLines(span, comment.marker(), comment.line(), comment.lastLine(), dialect);
  }
}
