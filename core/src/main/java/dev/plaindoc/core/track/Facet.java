package dev.plaindoc.core.track;

/**
 * The aspects of a part that change apart from one another. A <em>part</em> is a source file with
 * its page, or the page of a module or type. A set of facets is the bits of an int.
 */
public final class Facet {
  /** The address, title and language. */
  public static final int HEAD = 0;

  /** The head and the topics with their public names and places, without their text and lines. */
  public static final int SHAPE = 1;

  /** The bodies and lines. */
  public static final int BODIES = 2;

  /** What holds its topics, and the members, parents and children of its types. */
  public static final int FAMILY = 3;

  /** The first of the groups of summaries, which take the remaining bits. */
  public static final int SUMMARIES = 4;

  /** How many there are. */
  public static final int COUNT = Integer.SIZE;

  private Facet() {}
}
