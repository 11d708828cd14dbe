package dev.plaindoc.core.comment.dialect.docstring;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.Targets;
import dev.plaindoc.core.comment.dialect.body.Clues;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.comment.dialect.tags.DoxygenDialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Python docstrings. Google, NumPy and reStructuredText style may be mixed. */
public final class DocstringDialect implements Dialect {
  @Override
  public String name() {
    return "Docstring";
  }

  @Override
  public String write(List<Markup> body, Targets targets) {
    return new DocstringWriter(targets).write(body);
  }

  @Override
  public Form form() {
    return Form.BODY_STRING;
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (comment.marker() == Comment.Marker.LINES && Clues.hasTags(comment.lines())) {
      return new DoxygenDialect().read(comment, place);
    }
    if (comment.marker() != Comment.Marker.DECLARED) {
      return null;
    }
    List<String> lines = Text.dedentAfterFirst(withoutContinuations(comment.lines()));
    if (Clues.hasNaturalBlocks(lines) && !String.join("\n", lines).contains(">>>")) {
      return null;
    }
    Sections sections = new Sections();
    new DocstringSections(new Lines(lines, comment.line()), sections).read();
    return sections.finish(name());
  }

  /** The line after a backslash may start at the very left, which must not set the margin. */
  private static List<String> withoutContinuations(List<String> lines) {
    int margin = Integer.MAX_VALUE;
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i - 1).endsWith("\\")) {
        margin = Math.min(margin, Text.indent(lines.get(i)));
      }
    }
    List<String> joined = new ArrayList<>(lines);
    for (int i = 1; i < lines.size(); i++) {
      String before = joined.get(i - 1);
      boolean outdented = margin != Integer.MAX_VALUE && Text.indent(lines.get(i)) < margin;
      if (before.endsWith("\\") && (i == 1 || outdented)) {
        joined.set(i - 1, before.substring(0, before.length() - 1));
        joined.set(i, outdented ? " ".repeat(margin) + lines.get(i).trim() : lines.get(i));
      }
    }
    return joined;
  }
}
