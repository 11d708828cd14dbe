package dev.plaindoc.core.edit;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.HorizontalRules;
import dev.plaindoc.core.parse.BodyLines;
import dev.plaindoc.core.token.LineMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a comment taken apart into symbols and text, so that the text can be replaced. */
final class CommentLayout {
  private final List<String> file;
  private final List<Row> rows = new ArrayList<>();
  private final @Nullable CommentSpan span;
  private final int firstLine;
  private final int tabWidth;

  /** Whether the first row starts, and the last row ends, with something that the others lack. */
  private final boolean enclosed;

  /** The rows that hold the topic's text. */
  private int from;

  private int to;
  private int margin = Integer.MAX_VALUE;

  /**
   * A line of the comment.
   *
   * @param raw its text as the file has it
   * @param text its text with tabs expanded
   */
  private record Row(String left, String raw, String right, String text, int indent) {
    Row between(String newLeft, String newRight) {
      return new Row(newLeft, raw, newRight, text, indent);
    }
  }

  CommentLayout(List<String> file, Tokens tokens, BodyLines origin, int tabWidth) {
    this.file = file;
    this.span = origin.span();
    this.tabWidth = tabWidth;
    if (span == null) {
      firstLine = 1;
      addTextRows();
    } else {
      CommentText reader = new CommentText(tokens, new LineMap(tokens.source()), tabWidth);
      Comment comment = reader.read(span, span.marker());
      firstLine = comment.line();
      addCommentRows(tokens.source(), reader, comment);
    }
    enclosed = span != null && (!span.close().isEmpty() || span.place() != CommentSpan.Place.ALONE);
    from = origin.firstLine() - firstLine;
    to = Math.max(from, Math.min(rows.size(), origin.lastLine() - firstLine + 1));
    if (span != null && rows.size() == 1 && rows.get(0).raw.isEmpty()) {
      // The first words go between the symbols.
      String left = rows.get(0).left.stripTrailing() + (span.isString() ? "" : " ");
      String right =
          (span.isString() || span.close().isEmpty() ? "" : " ") + rows.get(0).right.stripLeading();
      rows.set(0, rows.get(0).between(left, right));
      margin = 0;
    } else {
      trim();
    }
  }

  private void addTextRows() {
    List<String> lines = CommentText.whole(String.join("\n", file), tabWidth).lines();
    for (int i = 0; i < lines.size(); i++) {
      String line = file.get(i);
      int start = 0;
      while (start < line.length() && " \t\u00A0".indexOf(line.charAt(start)) >= 0) {
        start++;
      }
      addRow(
          line,
          start,
          Math.max(start, line.replaceFirst("(?<![ \t])[ \t]+$", "").length()),
          lines.get(i));
    }
  }

  private void addCommentRows(String source, CommentText reader, Comment comment) {
    for (int i = 0; i < comment.lines().size(); i++) {
      int origin = source.lastIndexOf('\n', reader.start(i) - 1) + 1;
      addRow(
          file.get(firstLine - 1 + i),
          reader.start(i) - origin,
          reader.end(i) - origin,
          comment.lines().get(i));
    }
  }

  private void addRow(String line, int start, int end, String expanded) {
    String text = expanded.stripLeading();
    rows.add(
        new Row(
            line.substring(0, start),
            line.substring(start, end),
            line.substring(end),
            text,
            expanded.length() - text.length()));
  }

  private void trim() {
    int start = from;
    while (from < to && isFiller(rows.get(to - 1))) {
      to--;
    }
    while (from < to && isFiller(rows.get(from))) {
      from++;
    }
    if (from == to && start == 0 && enclosed && rows.size() > 1) {
      from = 1;
      to = 1;
    }
    for (int i = from == to ? 0 : from; i < to; i++) {
      if (!rows.get(i).text.isEmpty() && !opens(i) && (from < to || i == to - 1)) {
        margin = Math.min(margin, rows.get(i).indent);
      }
    }
    margin = margin == Integer.MAX_VALUE ? rows.get(0).indent : margin;
  }

  private static boolean isFiller(Row row) {
    return row.text.isEmpty() || HorizontalRules.isRule(row.text, 0, row.text.length());
  }

  private boolean opens(int row) {
    return row == 0 && enclosed;
  }

  /** Returns the source line of the topic's first line of text. */
  int line() {
    return firstLine + from;
  }

  /**
   * Returns the topic's text with plain spaces. The comment's revision, which detects conflicts, is
   * computed from it.
   */
  List<String> plainLines() {
    List<String> lines = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Row row = rows.get(i);
      lines.add(
          row.text.isEmpty() || opens(i) ? row.text : " ".repeat(row.indent - margin) + row.text);
    }
    return lines;
  }

  /**
   * Returns the topic's text as it is spelled, without the indentation that its lines share. Tabs
   * inside a line, and the spaces that make a line break in Markdown, are part of it.
   */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Row row = rows.get(i);
      lines.add(row.raw.isEmpty() ? "" : " ".repeat(indentOf(i)) + row.raw + trailingSpace(i));
    }
    return lines;
  }

  private int indentOf(int index) {
    Row row = rows.get(index);
    int inRaw = row.raw.length() - row.raw.stripLeading().length();
    return opens(index) ? 0 : Math.max(0, row.indent - margin - inRaw);
  }

  private String trailingSpace(int index) {
    String right = rows.get(index).right;
    return index < to - 1 && right.length() > 1 && right.isBlank() ? right : "";
  }

  /**
   * Returns whether the comment holds only the topic's text, so that deleting the text can delete
   * the comment.
   */
  boolean isAllText(BodyLines origin) {
    return span != null
        && !span.open().isEmpty()
        && origin.firstLine() <= firstLine
        && origin.lastLine() >= firstLine + rows.size() - 1;
  }

  /**
   * Returns the lines of the whole file with another text for the topic, which is escaped already.
   */
  List<String> with(List<String> lines) {
    List<String> old = lines();
    int[] sources = Alignment.withEdits(lines, old);
    List<Row> result = new ArrayList<>(rows.subList(0, from));
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int source = from + sources[i];
      if (sources[i] < 0 || (opens(source) && !result.isEmpty())) {
        result.add(newRow(line));
      } else {
        result.add(line.equals(old.get(sources[i])) ? rows.get(source) : editedRow(source, line));
      }
    }
    result.addAll(rows.subList(to, rows.size()));
    if (enclosed) {
      enclose(result);
    }
    List<String> changed = new ArrayList<>(file.subList(0, firstLine - 1));
    result.forEach(row -> changed.add(row.left + row.raw + row.right));
    changed.addAll(file.subList(firstLine - 1 + rows.size(), file.size()));
    return changed;
  }

  /** Moves the opening and closing symbols to the rows that are now first and last. */
  private void enclose(List<Row> result) {
    Row last = rows.get(rows.size() - 1);
    if (result.isEmpty()) {
      result.add(new Row("", " ", "", "", 0));
    }
    for (int i = 0; i < result.size() - 1 && !last.text.isEmpty(); i++) {
      if (result.get(i).right.strip().equals(last.right.strip()) && !last.right.isBlank()) {
        result.set(i, result.get(i).between(result.get(i).left, ""));
      }
    }
    Row opening = result.get(0);
    String left = rows.get(0).left;
    boolean sameStart = opening.raw.regionMatches(0, rows.get(0).raw, 0, 1);
    result.set(0, opening.between(sameStart ? left : apart(left, opening.raw), opening.right));
    Row closing = result.get(result.size() - 1);
    // A quote, backslash or slash just before the closing symbol would change where the comment
    // ends.
    boolean apart =
        !closing.raw.equals(last.raw)
            && closing.raw.matches(
                span != null && span.isString() ? "(?s).*[\"'\\\\]" : "(?s).*[/*]")
            && !last.right.startsWith(" ");
    // Only a string in triple quotes can have several lines.
    String more =
        span != null && span.isString() && span.close().length() == 1 && result.size() > 1
            ? span.close().repeat(2)
            : "";
    result.set(
        result.size() - 1,
        closing.between(
            closing.left,
            (apart ? " " : "")
                + more
                + last.right.substring(more.isEmpty() ? 0 : last.right.indexOf(more.charAt(0)))));
    if (!more.isEmpty()) {
      result.set(
          0, result.get(0).between(rows.get(0).left.stripTrailing() + more, result.get(0).right));
    }
  }

  /** Keeps what stands left and right of a line's text, unless the edit changes its indentation. */
  private Row editedRow(int index, String line) {
    Row old = rows.get(index);
    TypedLine typed = TypedLine.of(line, tabWidth);
    if (old.raw.isEmpty() || typed.text().isEmpty() || typed.indent() != indentOf(index)) {
      return newRow(line);
    }
    String right = old.right;
    if (right.isBlank()) {
      right =
          typed.trailing().isEmpty() && trailingSpace(index).isEmpty() ? right : typed.trailing();
    } else if (right.startsWith(" ") && isBoxed(index)) {
      String side = right.stripLeading();
      int padding = right.length() - side.length() + old.raw.length() - typed.text().length();
      right = " ".repeat(Math.max(1, padding)) + side;
    }
    boolean sameStart = old.raw.charAt(0) == typed.text().charAt(0);
    return new Row(
        sameStart ? old.left : apart(old.left, typed.text()),
        typed.text(),
        right,
        typed.text(),
        old.indent);
  }

  private boolean isBoxed(int index) {
    return !enclosed || index < rows.size() - 1;
  }

  /**
   * Returns the left side of a row, with a space added if the text could merge with the comment
   * symbol, as a slash after a star would.
   */
  private String apart(String left, String text) {
    boolean touches =
        span != null
            && !span.isString()
            && !left.isEmpty()
            && !text.isEmpty()
            && !Character.isWhitespace(left.charAt(left.length() - 1))
            && !Character.isLetterOrDigit(text.charAt(0));
    return touches ? left + " " : left;
  }

  private Row newRow(String line) {
    TypedLine typed = TypedLine.of(line, tabWidth);
    String text = typed.text();
    int indent = margin + typed.indent();
    Row model = null;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean nearer =
          model == null || Math.abs(row.indent - indent) < Math.abs(model.indent - indent);
      model = !isFiller(row) && !opens(i) && nearer ? row : model;
    }
    String left = model == null ? continuation() : model.left;
    int shift = indent - (model == null ? margin : model.indent);
    left = shift >= 0 ? left + " ".repeat(shift) : left.replaceFirst(" {0," + -shift + "}$", "");
    left = apart(left, text);
    String side =
        model == null || (enclosed && model.equals(rows.get(rows.size() - 1)))
            ? ""
            : model.right.strip();
    if (model == null || side.isEmpty()) {
      return new Row(
          text.isEmpty() ? left.stripTrailing() : left, text, typed.trailing(), text, indent);
    }
    int width = model.left.length() + model.raw.length() + model.right.stripTrailing().length();
    int padding = Math.max(1, width - left.length() - text.length() - side.length());
    return new Row(left, text, " ".repeat(padding) + side, text, indent);
  }

  /** Returns how a later line starts, in a comment that has none yet. */
  private String continuation() {
    String left = rows.get(0).left;
    int symbol = span == null ? -1 : left.lastIndexOf(span.open());
    if (span == null || symbol < 0 || span.open().isEmpty()) {
      return "";
    }
    while (symbol > 0 && span.close().isEmpty() && left.startsWith(span.open(), symbol - 1)) {
      symbol--;
    }
    String indent = left.substring(0, symbol).replaceAll("\\S", " ");
    if (span.close().isEmpty()) {
      return indent + left.substring(symbol).stripTrailing() + " ";
    }
    return span.isString()
        ? indent
        : indent + (span.close().startsWith("*") ? " * " : " ".repeat(span.open().length() + 1));
  }
}
