package dev.plaindoc.languages.rust.rustdoc;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.NodeRewriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** rustdoc's Markdown, with links by path, and examples of which some lines are hidden. */
public final class RustdocDialect implements CommentDialect {
  @Override
  public String name() {
    return "Rustdoc";
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    boolean marked = comment.isMarked() || comment.marker() == Comment.Marker.DECLARED;
    if (!marked
        || DialectClues.isNatural(comment.lines())
        || DialectClues.hasSignatureTags(comment.lines())) {
      return null;
    }
    List<Markup> body = IntraDocLinks.MARKDOWN.read(comment.lines(), comment.line());
    return Description.of(
        this, DocComment.ofHeadings(NodeRewriter.replace(body, Kind.CODE_BLOCK, DocTests::shown)));
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new RustdocWriter(targets).blocks(comment.blocks());
  }

  @Override
  public Form form() {
    return Form.MARKED_LINES;
  }

  @Override
  public Optional<String> fileSymbol() {
    return Optional.of("//!");
  }
}
