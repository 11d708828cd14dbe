package dev.plaindoc.core.comment.dialect.kdoc;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.LinkTargets;
import dev.plaindoc.core.comment.dialect.body.BlockTag;
import dev.plaindoc.core.comment.dialect.body.DialectClues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** KDoc: Markdown with names in square brackets, and block tags. */
public final class KDocDialect implements Dialect {
  @Override
  public String name() {
    return "KDoc";
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (!DialectClues.isMarked(comment)
        || (!DialectClues.hasTags(lines) && DialectClues.isNatural(lines))) {
      return null;
    }
    KDocTags tags = new KDocTags(place.prototype());
    BlockTag.split(lines, comment.line(), false).forEach(tags::add);
    return tags.sections().finish(name());
  }

  @Override
  public String write(List<Markup> body, LinkTargets targets) {
    return new KDocWriter(targets).comment(body);
  }
}
