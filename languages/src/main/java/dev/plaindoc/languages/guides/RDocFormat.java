package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import dev.plaindoc.languages.ruby.rdoc.RDocDialect;

/** A page in RDoc's markup. */
public final class RDocFormat implements GuideFormat {
  private static final int TAB_WIDTH = 8;

  @Override
  public String name() {
    return "RDoc";
  }

  @Override
  public CommentDialect dialect() {
    return new RDocDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    return Description.of(
        dialect(),
        new HeadingAnchors().added(RDocDialect.page(TextScans.expandedLines(text, TAB_WIDTH))));
  }
}
