package dev.plaindoc.core.edit;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentSpan;
import java.util.List;

/** Takes whole comments out of a file. */
final class CommentRemoval {
  private CommentRemoval() {}

  /**
   * Returns whether a comment can be removed. A docstring cannot if it is the only statement of a
   * body.
   */
  static boolean isPossible(Tokens tokens, CommentSpan span) {
    if (!span.isString()) {
      return true;
    }
    String indent = before(tokens.source(), tokens.start(span.first()));
    return indent.isEmpty()
        || (indent.isBlank()
            && span.next() < tokens.count()
            && before(tokens.source(), tokens.start(span.next())).equals(indent));
  }

  /**
   * Returns the lines of the file without a comment, and without the space or the lines that it
   * stood in.
   */
  static List<String> without(Tokens tokens, CommentSpan span) {
    String source = tokens.source();
    int start = tokens.start(span.first());
    int end = tokens.end(span.last());
    while (end < source.length() && " \t".indexOf(source.charAt(end)) >= 0) {
      end++;
    }
    String before = before(source, start);
    boolean endsLine = end == source.length() || source.charAt(end) == '\n';
    if (endsLine && before.isBlank()) {
      start -= before.length();
      end = Math.min(source.length(), end + 1);
    } else if (endsLine || ",;)".indexOf(source.charAt(end)) >= 0) {
      start -= before.length() - before.stripTrailing().length();
    }
    return List.of((source.substring(0, start) + source.substring(end)).split("\n", -1));
  }

  /** Returns what stands on a line before an offset. */
  static String before(String source, int offset) {
    return source.substring(source.lastIndexOf('\n', offset - 1) + 1, offset);
  }
}
