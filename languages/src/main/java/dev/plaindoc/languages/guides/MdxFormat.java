package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.languages.manual.ManualFinder;
import dev.plaindoc.languages.prose.tags.MarkdownDialect;

/** A page in MDX: Markdown with components. */
public final class MdxFormat implements GuideFormat {
  private final ManualFinder manuals = new ManualFinder();

  @Override
  public String name() {
    return "MDX";
  }

  @Override
  public CommentDialect dialect() {
    return new MarkdownDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    return MarkdownFormat.page(text, true, manuals.around(context), context);
  }
}
