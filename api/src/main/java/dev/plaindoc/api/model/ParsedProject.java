package dev.plaindoc.api.model;

import java.util.List;

/** The result of parsing: every file on its own, with no links resolved. Immutable. */
public interface ParsedProject {
  /** Returns the files that have topics, sorted by input folder and path. */
  List<ParsedFile> files();

  /** Returns the problems found. */
  List<Diagnostic> diagnostics();

  /**
   * Returns this project with other files.
   *
   * @throws IllegalArgumentException if a file was not made by parsing
   */
  ParsedProject withFiles(List<ParsedFile> files);
}
