package dev.plaindoc.core.comment.dialect.natural;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.LinkTargets;
import java.util.List;

/** Natural Docs markup. It takes any text, so no language lists it. */
public final class NaturalDialect implements Dialect {
  public static final String NAME = "Natural Docs";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String write(List<Markup> body, LinkTargets targets) {
    return new NaturalWriter(targets).blocks(body);
  }

  @Override
  public Description read(Comment comment, Place place) {
    return Description.of(NAME, place.natural().blocks(comment.lines(), comment.line()));
  }
}
