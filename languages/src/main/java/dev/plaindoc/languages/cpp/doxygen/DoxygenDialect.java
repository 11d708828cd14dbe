package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.tags.BlockTags;
import dev.plaindoc.languages.prose.tags.DoxygenOptions;
import dev.plaindoc.languages.prose.tags.MarkdownProse;
import dev.plaindoc.languages.prose.tags.ProseReader;
import dev.plaindoc.languages.prose.tags.TagFamily;
import dev.plaindoc.languages.prose.tags.TagWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Doxygen's everyday commands, after a backslash or an at sign, with Markdown and HTML. */
public final class DoxygenDialect implements CommentDialect {
  @Override
  public String name() {
    return "Doxygen";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return TagWriter.write(
        comment,
        new PlainWriter(targets) {
              @Override
              protected String link(String label, String target) {
                return "\\ref " + target;
              }
            }
            ::blocks);
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    boolean hasDoxyfile = DoxygenOptions.of(place.context()).hasDoxyfile();
    if (!(comment.isMarked() || comment.marker() == Marker.DECLARED)
        || DialectClues.isXml(comment.lines())) {
      return null;
    }
    DoxygenTranslator text =
        new DoxygenTranslator(String.join("\n", comment.lines()), comment.line(), place.context());
    if (!hasDoxyfile && !text.hasCommands() && DialectClues.isNatural(comment.lines())) {
      return null;
    }
    return read(text, comment.line(), place.context());
  }

  private Description read(DoxygenTranslator text, int line, CommentContext context) {
    NumberedText source = new NumberedText(text.translated(), line);
    ProseReader prose = new MarkdownProse(source, TagFamily.DOXYGEN);
    return new BlockTags(source, prose, TagFamily.DOXYGEN, DoxygenOptions.of(context))
        .read()
        .finish(this);
  }

  /** Reads a whole file of Markdown, in which the commands work too. */
  public Description readPage(String page, CommentContext context) {
    return read(new DoxygenTranslator(page, 1, context), 1, context);
  }

  @Override
  public boolean linksNames() {
    return true;
  }

  /** The brackets around a group count in an ordinary comment too. */
  @Override
  public List<String> significantLines(List<String> lines) {
    return lines.stream().filter(line -> line.strip().matches("@[{}]")).toList();
  }
}
