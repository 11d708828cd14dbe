package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/** The documentation of one source file. Immutable. */
public interface Page {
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

  /** Returns the title. */
  String title();

  /** Returns whether any comment contributed to the page. */
  boolean isDocumented();

  /** Returns the topics in source order. There is at least one, and the first heads the page. */
  List<ResolvedTopic> topics();

  /** Returns the listing of the source, if the project has a source view. */
  Optional<Listing> listing();

  /** Returns the URL of a source line in the project's repository, if one is configured. */
  Optional<String> sourceUrl(int line);
}
