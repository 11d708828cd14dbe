package dev.plaindoc.languages.swift.docc;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** DocC's Markdown, with symbols in double backticks, and callouts written as items of a list. */
public final class DocCDialect implements CommentDialect {
  @Override
  public String name() {
    return "DocC";
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (!comment.isMarked()
        || (DialectClues.isNatural(lines)
            && lines.stream().noneMatch(line -> line.contains("<doc:")))
        || DialectClues.hasSignatureTags(lines)) {
      return null;
    }
    List<String> aligned =
        comment.marker() == Comment.Marker.BLOCK ? TextScans.aligned(lines) : lines;
    Callouts callouts = new Callouts();
    CatalogPages.withTopics(SymbolLinks.MARKDOWN.read(aligned, comment.line()))
        .forEach(callouts::add);
    return callouts.sections().finish(this);
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new DocCWriter(targets).comment(comment);
  }

  @Override
  public Form form() {
    return Form.MARKED_LINES;
  }
}
