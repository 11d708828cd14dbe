package dev.plaindoc.core.comment.dialect;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;

/** Natural Docs markup. It takes any text, so no language lists it. */
final class NaturalDialect implements CommentDialect {

  @Override
  public String name() {
    return "Natural Docs";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new NaturalWriter(targets).blocks(comment.blocks());
  }

  @Override
  public Description read(Comment comment, Place place) {
    return Description.of(
        this, DocComment.ofHeadings(place.natural().blocks(comment.lines(), comment.line())));
  }
}
