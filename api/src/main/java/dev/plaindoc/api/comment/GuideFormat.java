package dev.plaindoc.api.comment;

import dev.plaindoc.api.language.Language;

/**
 * A way of writing a whole page of prose, such as Markdown, found by {@link
 * java.util.ServiceLoader}. It reads the files of the language that has its name, and whose content
 * is {@link Language.Content#GUIDE}.
 *
 * <p>Every format is created at start-up, and is called from several threads at once.
 */
public interface GuideFormat {
  /** Returns the name of the language. A plugin may replace a built-in format. */
  String name();

  /**
   * Reads a page. The text of each heading node is its level, and its first child is an anchor. A
   * relative link is a URL node with the address as it was written. A title that the page states
   * apart from its headings goes into the {@link GroupingTags}.
   */
  Description read(String text, CommentContext context);

  /** Returns the dialect in which an edited part of a page is written back. */
  CommentDialect dialect();
}
