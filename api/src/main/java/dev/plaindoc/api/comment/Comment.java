package dev.plaindoc.api.comment;

import java.util.List;

/**
 * A comment without its symbols, box and trailing space, and with tabs expanded. The leftmost line
 * has no indentation, and the lines match those of the source one for one.
 *
 * @param line the source line of the first of the lines, counted from 1
 * @param marker what makes it more than an ordinary comment
 * @param hasEscapes whether it is a string in which a backslash starts an escape
 */
public record Comment(List<String> lines, int line, Marker marker, boolean hasEscapes) {
  /** Takes the lines of a comment that is no string. */
  public Comment(List<String> lines, int line, Marker marker) {
    this(lines, line, marker, false);
  }

  /** How a comment is marked as documentation. */
  public enum Marker {
    /** Not at all. */
    NONE,
    /** By a doubled symbol or an exclamation mark on a block comment. */
    BLOCK,
    /** By a doubled symbol or an exclamation mark on line comments. */
    LINES,
    /** The parser assigned it to a declaration, as with a docstring. */
    DECLARED,
    /** A token hook made it, and no symbols were taken off, as with POD. */
    RAW
  }

  /** Returns the source line of the last of the lines. */
  public int lastLine() {
    return line + lines.size() - 1;
  }

  /** Returns whether a doubled symbol or an exclamation mark sets the comment apart. */
  public boolean isMarked() {
    return marker == Marker.BLOCK || marker == Marker.LINES;
  }
}
