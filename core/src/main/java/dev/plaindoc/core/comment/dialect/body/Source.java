package dev.plaindoc.core.comment.dialect.body;

import dev.plaindoc.core.comment.Comment;

/** A text that knows the source line of each offset. Not thread-safe. */
public final class Source {
  private final String text;
  private int line;
  private int lineStart;
  private int lineEnd;

  /** Takes a text that starts on a line. */
  public Source(String text, int firstLine) {
    this.text = text;
    this.line = firstLine;
    this.lineEnd = Text.lineEnd(text, 0);
  }

  /** Returns the lines of a comment as one text. */
  public static Source of(Comment comment) {
    return new Source(String.join("\n", comment.lines()), comment.line());
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Returns the line of an offset. It costs the distance from the offset that was asked before. */
  public int line(int offset) {
    while (offset > lineEnd && lineEnd < text.length()) {
      lineStart = lineEnd + 1;
      lineEnd = Text.lineEnd(text, lineStart);
      line++;
    }
    while (offset < lineStart) {
      lineEnd = lineStart - 1;
      lineStart = text.lastIndexOf('\n', lineEnd - 1) + 1;
      line--;
    }
    return line;
  }
}
