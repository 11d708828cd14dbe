package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/**
 * The documentation of one source file or, in a library's reference, of a module or a type. The
 * source of such a page is that of its first topic. Immutable.
 */
public interface Page {
  /** What a page is about. More may be added. */
  enum Kind {
    /** A source file. */
    FILE,
    /** A file of prose, such as Markdown. */
    GUIDE,
    /** A module of a library. */
    MODULE,
    /** A type of a library, or another declaration with members. */
    TYPE,
    /** A group of a library's declarations, which comments define. */
    GROUP,
    /** Prose that has a page of its own, although it stands in a source file. */
    ARTICLE
  }

  /** Returns what the page is about. */
  Kind kind();

  /** Returns what the page shows, ready for rendering. It is worked out on each call. */
  Outline outline();

  /** Returns the source's path from its input folder, with forward slashes. */
  String path();

  /** Returns the position of the source's folder among the project's inputs; -1 if in memory. */
  int input();

  /**
   * Returns where the page belongs in an output, without an extension and not URL-encoded, such as
   * {@code files/view/mxGraph-js}. No two pages share an address, even if case is ignored.
   */
  String address();

  /** Returns the name of the source's language. */
  String language();

  /** Returns what the source's language writes between a scope and a name, such as {@code ::}. */
  default String memberOperator() {
    return ".";
  }

  /** Returns the title. */
  String title();

  /** Returns whether any comment contributed to the page. */
  boolean isDocumented();

  /** Returns the topics in the order of the page. There is at least one, and the first heads it. */
  List<ResolvedTopic> topics();

  /** Returns the listing of the source, if the project has a source view. */
  Optional<Listing> listing();

  /** Returns the URL of a source line in the project's repository, if one is configured. */
  Optional<String> sourceUrl(int line);
}
