package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.Comment;
import java.util.List;

/** A text that knows the source line of each offset. Not thread-safe. */
public final class NumberedText {
  private final String text;
  private final int firstLine;
  private final int[] lineEnds;
  private int current;

  /** Takes a text that starts on a line. */
  public NumberedText(String text, int firstLine) {
    this(text, TextScans.lines(text), firstLine);
  }

  private NumberedText(String text, List<String> lines, int firstLine) {
    this.text = text;
    this.firstLine = firstLine;
    this.lineEnds = new int[Math.max(1, lines.size())];
    int end = -1;
    for (int i = 0; i < lines.size(); i++) {
      end += lines.get(i).length() + 1;
      lineEnds[i] = end;
    }
  }

  /** Returns the lines of a comment as one text. */
  public static NumberedText of(Comment comment) {
    return new NumberedText(String.join("\n", comment.lines()), comment.lines(), comment.line());
  }

  /** Returns a text from elsewhere, all of which counts as on one line. */
  public static NumberedText onOneLine(String text, int line) {
    return new NumberedText(text, List.of(text), line);
  }

  public String text() {
    return text;
  }

  /** Returns the line of an offset. It costs the distance from the offset that was asked before. */
  public int line(int offset) {
    while (offset > lineEnds[current] && current + 1 < lineEnds.length) {
      current++;
    }
    while (current > 0 && offset <= lineEnds[current - 1]) {
      current--;
    }
    return firstLine + current;
  }
}
