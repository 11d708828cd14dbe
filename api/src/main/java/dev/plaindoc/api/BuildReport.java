package dev.plaindoc.api;

import dev.plaindoc.api.model.Diagnostic;
import java.util.List;

/** What a build did. Immutable. */
public interface BuildReport {
  /** Returns the number of sources that have a page. */
  int pageCount();

  /** Returns the number of topics, without the automatic groups. */
  int topicCount();

  /** Returns the number of sources that were parsed rather than taken from the cache. */
  int parsedFileCount();

  /** Returns the number of output files that were created or changed. */
  int writtenFileCount();

  /** Returns the number of output files that were deleted. */
  int deletedFileCount();

  /** Returns the problems of all phases, those in unchanged sources too. */
  List<Diagnostic> diagnostics();

  /** Returns whether every output was built: no diagnostic is an error. */
  default boolean succeeded() {
    return diagnostics().stream().noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }
}
