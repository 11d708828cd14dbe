package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.model.Markup;
import java.util.List;

/** Makes what a guide format returns. */
final class Pages {
  private Pages() {}

  /** Returns a page with the title that it states apart from its headings, which may be empty. */
  static Description titled(String title, List<Markup> blocks, CommentDialect dialect) {
    BodySections page = new BodySections();
    page.describe(blocks);
    page.structure(
        new GroupingTags(GroupingTags.Part.NONE, "", title, List.of(), "", List.of(), List.of()));
    return page.finish(dialect);
  }
}
