package dev.plaindoc.languages.kotlin.kdoc;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.BlockTag;
import dev.plaindoc.languages.prose.DialectClues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** KDoc: Markdown with names in square brackets, and block tags. */
public final class KDocDialect implements CommentDialect {
  @Override
  public String name() {
    return "KDoc";
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (!comment.isMarked() || (!DialectClues.hasTags(lines) && DialectClues.isNatural(lines))) {
      return null;
    }
    KDocTags tags = new KDocTags(place.prototype());
    BlockTag.split(lines, comment.line(), false).forEach(tags::add);
    return tags.sections().finish(this);
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new KDocWriter(targets).comment(comment);
  }
}
