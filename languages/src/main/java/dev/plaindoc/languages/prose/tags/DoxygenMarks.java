package dev.plaindoc.languages.prose.tags;

/** What stands for Doxygen's commands once its text is rewritten for the reader of tags. */
public final class DoxygenMarks {
  /** Starts a block tag. Doxygen's may stand anywhere on a line, so an at sign cannot do this. */
  public static final char TAG = '\u0001';

  /** The tag that ends a section, after which the description goes on. */
  public static final String BACK_TO_DESCRIPTION = TAG + "details ";

  /** The tag of a code block; its language follows in braces. */
  public static final String CODE = "code";

  /** The language of a code block that holds an equation. */
  public static final String MATH = "math";

  /** Separates the lines of included code, so that they do not count as the comment's. */
  public static final char FOREIGN_LINE = '\u0003';

  /** The tag for a group's bracket or a condition; the name of a mark follows. */
  public static final String MARK = "stretch-mark";

  private DoxygenMarks() {}
}
