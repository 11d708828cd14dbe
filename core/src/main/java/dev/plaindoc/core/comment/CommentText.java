package dev.plaindoc.core.comment;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.token.LineMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Takes the symbols and the box off the comments of one file. Not thread-safe. */
public final class CommentText {
  /** What a box's sides may be made of: nothing that starts a list, code or an arrow. */
  private static final String SIDES = "*|#/%;=~";

  /** The greatest indentation that is measured. A comment further right is in minified code. */
  private static final int WIDEST_INDENT = 400;

  private final Tokens tokens;
  private final String source;
  private final int tabWidth;
  private final LineMap lineMap;

  /** For each line of the current comment: where the line starts, and where its text lies. */
  private int[] origins = new int[64];

  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int count;

  /** Prepares to read one file. */
  public CommentText(Tokens tokens, LineMap lineMap, int tabWidth) {
    this.tokens = tokens;
    this.source = tokens.source();
    this.lineMap = lineMap;
    this.tabWidth = tabWidth;
  }

  /** Returns the lines of a whole text as one comment. */
  public static Comment whole(String text, int tabWidth) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      lines.add(expandTabs(line, 0, tabWidth).stripTrailing());
    }
    return new Comment(lines, 1, Marker.NONE);
  }

  /** Returns a comment's text without its symbols and box. */
  public Comment read(CommentSpan span, Marker marker) {
    count = 0;
    boolean block = tokens.kind(span.first()) == Tokens.Kind.BLOCK_COMMENT;
    if (block) {
      addBlock(span);
    } else {
      addLines(span);
    }
    if (marker != Marker.RAW && !span.isString()) {
      boolean left = removeLeftSide(block ? 1 : 0, span.marker() == Marker.BLOCK);
      removeRightSide(left ? 1 : 2);
    }
    return new Comment(
        lines(),
        lineMap.lineOf(tokens.start(span.first())),
        marker,
        span.isString() && !span.open().toLowerCase(Locale.ROOT).startsWith("r"));
  }

  /** Returns the offset at which the text of a line of the last comment starts. */
  public int start(int line) {
    return starts[line];
  }

  /** Returns the offset at which the text of a line of the last comment ends. */
  public int end(int line) {
    return ends[line];
  }

  private void addBlock(CommentSpan span) {
    int start = tokens.start(span.first());
    int end = tokens.end(span.first());
    int from = afterSymbol(start, span.open(), end, span);
    String close = span.close();
    if (!close.isEmpty() && source.startsWith(close, end - close.length())) {
      end = Math.max(from, end - close.length());
      while (close.charAt(0) == '*' && end > from && source.charAt(end - 1) == '*') {
        end--;
      }
    }
    int origin = lineStart(start);
    for (int line = lineMap.lineOf(from); ; line++) {
      int lineEnd = lineMap.startOf(line + 1) - 1;
      if (lineEnd >= end) {
        add(origin, from, end);
        return;
      }
      add(origin, from, lineEnd);
      from = lineEnd + 1;
      origin = from;
    }
  }

  private void addLines(CommentSpan span) {
    for (int token = span.first(); token <= span.last(); token++) {
      int start = tokens.start(token);
      String open = span.open();
      String symbol = source.regionMatches(true, start, open, 0, open.length()) ? open : "#";
      add(lineStart(start), afterSymbol(start, symbol, tokens.end(token), span), tokens.end(token));
    }
  }

  private int afterSymbol(int start, String open, int end, CommentSpan span) {
    int at = Math.min(end, start + open.length());
    char last = open.isEmpty() || open.equals(span.close()) ? '\0' : open.charAt(open.length() - 1);
    boolean quoted = span.isString();
    int limit = end - span.close().length();
    while (at < limit && source.charAt(at) == last && !quoted && !Character.isLetter(last)) {
      at++;
    }
    boolean marked = span.marker() == Marker.BLOCK || span.marker() == Marker.LINES;
    at += marked && at < end && source.charAt(at) == '!' ? 1 : 0;
    boolean back = span.place() == CommentSpan.Place.POINTING_BACK;
    return back && at < end && source.charAt(at) == '<' ? at + 1 : at;
  }

  private int lineStart(int offset) {
    int at = offset;
    while (at > 0 && at > offset - WIDEST_INDENT && source.charAt(at - 1) != '\n') {
      at--;
    }
    return at;
  }

  private void add(int origin, int from, int to) {
    if (count == starts.length) {
      origins = Arrays.copyOf(origins, count * 2);
      starts = Arrays.copyOf(starts, count * 2);
      ends = Arrays.copyOf(ends, count * 2);
    }
    origins[count] = origin;
    trim(count++, from, to);
  }

  private void trim(int line, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(source.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(source.charAt(end - 1))) {
      end--;
    }
    starts[line] = start;
    ends[line] = end;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00A0';
  }

  /**
   * Removes a box's left side if every line has it. In a documentation block with leading stars,
   * some lines may lack theirs, as pasted code often does.
   */
  private boolean removeLeftSide(int firstLine, boolean documentation) {
    char side = '\0';
    for (int line = firstLine; line < count && !(documentation && side == '*'); line++) {
      if (starts[line] == ends[line] || HorizontalRules.isRule(source, starts[line], ends[line])) {
        continue;
      }
      char c = source.charAt(starts[line]);
      int after = afterRun(line, c);
      boolean apart = c == '*' && firstLine > 0 && after - starts[line] == 1;
      if ((side != '\0' && c != side)
          || !(SIDES.indexOf(c) >= 0 || (firstLine == 0 && marksLine(line)))
          || !(apart || after == ends[line] || isSpace(source.charAt(after)))) {
        return false;
      }
      side = c;
    }
    for (int line = 0; line < count && side != '\0'; line++) {
      if (starts[line] < ends[line] && source.charAt(starts[line]) == side) {
        int after = afterRun(line, side);
        if (line >= firstLine || after == ends[line] || isSpace(source.charAt(after))) {
          trim(line, after, ends[line]);
        }
      }
    }
    return side != '\0';
  }

  /** A colon that touches the symbol of a line comment is part of it, as in {@code #:}. */
  private boolean marksLine(int line) {
    return source.charAt(starts[line]) == ':' && !isSpace(source.charAt(starts[line] - 1));
  }

  private int afterRun(int line, char c) {
    int at = starts[line];
    while (at < ends[line] && source.charAt(at) == c) {
      at++;
    }
    return at;
  }

  private void removeRightSide(int fewestLines) {
    char side = '\0';
    int sided = 0;
    for (int line = 0; line < count; line++) {
      if (starts[line] < ends[line] && !HorizontalRules.isRule(source, starts[line], ends[line])) {
        char c = source.charAt(ends[line] - 1);
        int before = beforeRun(line, c);
        if ((side != '\0' && c != side)
            || "*|#/%".indexOf(c) < 0
            || (before > starts[line] && !isSpace(source.charAt(before - 1)))) {
          return;
        }
        side = c;
        sided++;
      }
    }
    for (int line = 0; line < count && sided >= fewestLines; line++) {
      trim(line, starts[line], beforeRun(line, side));
    }
  }

  private int beforeRun(int line, char c) {
    int at = ends[line];
    while (at > starts[line] && source.charAt(at - 1) == c) {
      at--;
    }
    return at;
  }

  /** Indents the lines from the leftmost one, so that most need no padding. */
  private List<String> lines() {
    int margin = Integer.MAX_VALUE;
    for (int line = 0; line < count; line++) {
      if (starts[line] < ends[line]) {
        origins[line] = column(origins[line], starts[line]);
        margin = Math.min(margin, origins[line]);
      }
    }
    List<String> lines = new ArrayList<>(count);
    for (int line = 0; line < count; line++) {
      String text = expandTabs(source.substring(starts[line], ends[line]), origins[line], tabWidth);
      int indent = text.isEmpty() ? 0 : origins[line] - margin;
      lines.add(indent == 0 ? text : " ".repeat(indent).concat(text));
    }
    return lines;
  }

  private int column(int origin, int offset) {
    int column = 0;
    for (int at = origin; at < offset; at++) {
      column += source.charAt(at) == '\t' ? tabWidth - column % tabWidth : 1;
    }
    return column;
  }

  private static String expandTabs(String text, int column, int tabWidth) {
    String spaced = text.replace('\u00A0', ' ');
    if (spaced.indexOf('\t') < 0) {
      return spaced;
    }
    StringBuilder expanded = new StringBuilder();
    for (int i = 0; i < spaced.length(); i++) {
      if (spaced.charAt(i) == '\t') {
        expanded.append(" ".repeat(tabWidth - (column + expanded.length()) % tabWidth));
      } else {
        expanded.append(spaced.charAt(i));
      }
    }
    return expanded.toString();
  }
}
