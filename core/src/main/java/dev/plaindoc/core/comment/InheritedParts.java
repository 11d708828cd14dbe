package dev.plaindoc.core.comment;

/**
 * What the text of an inherited node can be, besides empty for the part that it stands in, or an
 * XPath.
 */
public final class InheritedParts {
  /** The first block of the description. */
  public static final String BRIEF = "(brief)";

  /** All but that. */
  public static final String DETAILS = "(details)";

  /** Whatever the comment does not say itself. */
  public static final String REST = "(rest)";

  /** The anchor of the block at which remarks start, until inherited text is filled in. */
  public static final String REMARKS = "(remarks)";

  private InheritedParts() {}
}
