package dev.plaindoc.api.model;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A source file for reading from top to bottom, with its comments as prose. Immutable. */
public interface Listing {
  /** Returns the source's path from its input folder, with forward slashes. */
  String path();

  /** Returns where the listing belongs in an output, such as {@code source/view/mxGraph-js}. */
  String address();

  /** Returns the name of the source's language. */
  String language();

  /** Returns the page of the source's topics, if it has any. */
  Optional<Page> page();

  /**
   * Returns the source's topics that are shown. In a library site they are on several pages, and a
   * member of a hidden parent comes once for each heir.
   */
  List<ResolvedTopic> topics();

  /** Reads the source, and returns passages that together cover all its lines, in order. */
  List<Passage> passages() throws IOException;

  /** A comment and the code after it, up to the next such comment. */
  interface Passage {
    /** Returns the comment's resolved blocks; empty for the code at the top of a file. */
    List<Markup> prose();

    /** Returns the passage's first line, counted from 1. */
    int line();

    /**
     * Returns the first line of the comment. That is the passage's first line, unless the comment
     * follows the head of its declaration, as a docstring does.
     */
    int commentLine();

    /** Returns the first line of the code after the comment. */
    int codeLine();

    /** Returns the passage's last line. It is before {@link #codeLine} if there is no code. */
    int lastLine();

    /** Returns the tokens of the whole file, for highlighting the code. */
    Tokens tokens();
  }
}
