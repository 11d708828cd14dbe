package dev.plaindoc.core.topic;

/**
 * Where a topic stands in its file. Lines and columns count from 1; line 0 means that there is
 * none.
 *
 * @param name the line of the declared name, or else of the header
 * @param firstCode the first line of the declaration
 * @param lastCode the last line of the declaration, with its body
 * @param column where the name or title starts in its line
 */
public record TopicLines(int name, int firstCode, int lastCode, int column) {
  /** Gives the lines of a topic whose column is still to be found. */
  public TopicLines(int name, int firstCode, int lastCode) {
    this(name, firstCode, lastCode, 1);
  }
}
