package dev.plaindoc.core.comment;

/**
 * The special texts of an {@code INHERITED} node, which select what is inherited. The text may also
 * be an XPath, or empty for the part of the comment that the node stands in.
 */
public final class InheritedParts {
  /** The first block of the description. */
  public static final String BRIEF = "(brief)";

  /** The description without its first block. */
  public static final String DETAILS = "(details)";

  /** Whatever the comment does not say itself. */
  public static final String REST = "(rest)";

  /** The anchor of the block at which remarks start, until inherited text is filled in. */
  public static final String REMARKS = "(remarks)";

  private InheritedParts() {}
}
