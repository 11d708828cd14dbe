package dev.plaindoc.languages.python.docstring;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.cpp.doxygen.DoxygenDialect;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python docstrings. Google, NumPy and reStructuredText style may be mixed. */
public final class DocstringDialect implements CommentDialect {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([\\\\'\"]|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00\\p{XDigit}{6})");

  @Override
  public String name() {
    return "Docstring";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new DocstringWriter(targets).write(comment);
  }

  @Override
  public Form form() {
    return Form.BODY_STRING;
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (comment.marker() == Comment.Marker.LINES && DialectClues.hasTags(comment.lines())) {
      return new DoxygenDialect().read(comment, place);
    }
    if (comment.marker() != Comment.Marker.DECLARED) {
      return null;
    }
    List<String> lines = TextScans.dedentAfterFirst(withoutContinuations(comment.lines()));
    if (comment.hasEscapes()) {
      lines.replaceAll(DocstringDialect::unescaped);
    }
    if (DialectClues.hasNaturalBlocks(lines) && !String.join("\n", lines).contains(">>>")) {
      return null;
    }
    return new DocstringSections(new Lines(lines, comment.line())).read().finish(this);
  }

  /** Decodes Python's string escapes in a line. Those of unprintable characters stay as typed. */
  private static String unescaped(String line) {
    if (line.indexOf('\\') < 0) {
      return line;
    }
    // Click's mark for a paragraph that it must not wrap, and its end of the help text.
    if (line.trim().equals("\\b") || line.trim().equals("\\f")) {
      return "";
    }
    return ESCAPE
        .matcher(line)
        .replaceAll(
            escape -> {
              String code = escape.group(1);
              int character =
                  code.length() == 1 ? code.charAt(0) : Integer.parseInt(code.substring(1), 16);
              boolean shown =
                  Character.isValidCodePoint(character)
                      && !Character.isISOControl(character)
                      && Character.getType(character) != Character.SURROGATE;
              return Matcher.quoteReplacement(
                  shown ? Character.toString(character) : escape.group());
            });
  }

  /** The line after a backslash may start at the very left, which must not set the margin. */
  private static List<String> withoutContinuations(List<String> lines) {
    int margin = Integer.MAX_VALUE;
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i - 1).endsWith("\\")) {
        margin = Math.min(margin, TextScans.indent(lines.get(i)));
      }
    }
    List<String> joined = new ArrayList<>(lines);
    for (int i = 1; i < lines.size(); i++) {
      String before = joined.get(i - 1);
      boolean outdented = margin != Integer.MAX_VALUE && TextScans.indent(lines.get(i)) < margin;
      if (before.endsWith("\\") && (i == 1 || outdented)) {
        joined.set(i - 1, before.substring(0, before.length() - 1));
        joined.set(i, outdented ? " ".repeat(margin) + lines.get(i).trim() : lines.get(i));
      }
    }
    return joined;
  }
}
