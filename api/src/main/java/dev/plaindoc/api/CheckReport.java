package dev.plaindoc.api;

import dev.plaindoc.api.model.Diagnostic;
import java.util.List;

/** What {@link Plaindoc#check} found. Immutable. */
public interface CheckReport {
  /**
   * Returns the problems, after those of parsing and resolving. The codes are {@code
   * unresolved-link}, {@code ambiguous-link}, {@code missing-image}, {@code missing-snippet},
   * {@code unknown-parameter} and {@code header-mismatch}.
   */
  List<Diagnostic> diagnostics();

  /**
   * Returns how many links have no target here, but may name something from a macro, a generator or
   * a library that was not read. They are not problems.
   */
  int unknownLinkCount();

  /** Returns how many declarations could have a comment; private ones do not count. */
  int declarationCount();

  /** Returns the place of each of those that has none, and inherits none. */
  List<Diagnostic> undocumented();

  /**
   * Returns the percentage of declarations that are documented. It is 100 when there are none, so
   * check {@link #declarationCount} too before applying a minimum.
   */
  default double coverage() {
    int all = declarationCount();
    return all == 0 ? 100 : 100.0 * (all - undocumented().size()) / all;
  }
}
