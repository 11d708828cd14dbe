package dev.plaindoc.core.comment.dialect.docstring;

import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.dialect.body.Clues;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.comment.dialect.tags.DoxygenDialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Python docstrings. Google, NumPy and reStructuredText style may be mixed. */
public final class DocstringDialect implements Dialect {
  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (comment.marker() == Comment.Marker.LINES && Clues.hasTags(comment.lines())) {
      return new DoxygenDialect().read(comment, place);
    }
    if (comment.marker() != Comment.Marker.DECLARED) {
      return null;
    }
    List<String> lines = Text.dedentAfterFirst(comment.lines());
    if (Clues.hasNaturalBlocks(lines) && !String.join("\n", lines).contains(">>>")) {
      return null;
    }
    Sections sections = new Sections();
    new DocstringSections(new Lines(lines, comment.line()), sections).read();
    return sections.finish("Docstring");
  }
}
