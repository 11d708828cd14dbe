package dev.plaindoc.core.track;

/**
 * The aspects of a part that have a checksum each, because they change independently. A
 * <em>part</em> is a source file with its page, or the page of a module or type. A set of facets is
 * a bit mask in an int.
 */
public final class Facet {
  /** The address, title and language. */
  public static final int HEAD = 0;

  /**
   * The {@link #HEAD}, and the topics with their public names and anchors, but not their text and
   * line numbers.
   */
  public static final int SHAPE = 1;

  /** The bodies and line numbers of the topics. */
  public static final int BODIES = 2;

  /** What holds its topics, and the members, parents and children of its types. */
  public static final int FAMILY = 3;

  /**
   * The first facet for summaries. The topics are spread over the remaining bits by position, so
   * that editing one summary invalidates few readers.
   */
  public static final int SUMMARIES = 4;

  /** How many there are. */
  public static final int COUNT = Integer.SIZE;

  private Facet() {}
}
