package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.Targets;
import dev.plaindoc.core.comment.dialect.body.Clues;
import dev.plaindoc.core.comment.dialect.body.Source;
import dev.plaindoc.core.comment.dialect.write.PlainWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Doxygen's everyday commands, after a backslash or an at sign, with Markdown and HTML. */
public final class DoxygenDialect implements Dialect {
  @Override
  public String name() {
    return "Doxygen";
  }

  @Override
  public String write(List<Markup> body, Targets targets) {
    return TagWriter.write(
        body,
        new PlainWriter(targets) {
          @Override
          protected String link(String label, String target) {
            return "\\ref " + target;
          }
        });
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (!Clues.isMarked(comment) || Clues.isXml(comment.lines())) {
      return null;
    }
    DoxygenText text = new DoxygenText(String.join("\n", comment.lines()));
    if (!text.hasCommands() && Clues.isNatural(comment.lines())) {
      return null;
    }
    Source source = new Source(text.translated(), comment.line());
    Prose prose = new MarkdownProse(source, Flavour.DOXYGEN);
    return new BlockTags(source, prose, Flavour.DOXYGEN).read().finish(name());
  }
}
