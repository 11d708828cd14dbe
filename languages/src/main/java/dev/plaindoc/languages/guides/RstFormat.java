package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.python.docstring.DocstringDialect;

/** A page in reStructuredText. */
public final class RstFormat implements GuideFormat {
  private static final int TAB_WIDTH = 8;

  @Override
  public String name() {
    return "reStructuredText";
  }

  @Override
  public CommentDialect dialect() {
    return new DocstringDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    return Description.of(
        dialect(), DocstringDialect.page(TextScans.expandedLines(text, TAB_WIDTH)));
  }
}
