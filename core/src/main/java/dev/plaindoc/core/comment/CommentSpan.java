package dev.plaindoc.core.comment;

import dev.plaindoc.api.comment.Comment;

/**
 * The tokens of one comment: a block, or line comments strung together.
 *
 * @param first its first token
 * @param last its last token
 * @param next the next token that is no comment, or the count of tokens
 * @param open the symbol that opens it; empty if a token hook made it
 * @param close the symbol that closes a block
 */
public record CommentSpan(
    int first, int last, int next, String open, String close, Comment.Marker marker, Place place) {
  /** Returns whether the comment is a string that stands for one. */
  public boolean isString() {
    return close.endsWith("\"") || close.endsWith("'");
  }

  /** Where a comment stands among the code. */
  public enum Place {
    /** On lines of its own. */
    ALONE,
    /** With code after it on its line. */
    BEFORE_CODE,
    /** With code before it on its line, and none after. */
    AFTER_CODE,
    /** Marked with {@code <} as being about the code before it. */
    POINTING_BACK
  }
}
