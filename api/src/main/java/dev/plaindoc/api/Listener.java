package dev.plaindoc.api;

import dev.plaindoc.api.model.Diagnostic;

/** Follows a run. Calls come from any thread, but one at a time. */
public interface Listener {
  /** A stage of a run. */
  enum Phase {
    /** Files become topics. */
    PARSE,
    /** Topics are linked. */
    RESOLVE,
    /** An output is written. */
    BUILD
  }

  /** Tells how many of a phase's steps are done. */
  default void progress(Phase phase, int done, int total) {}

  /** Tells of a problem, which the phase's result holds as well. */
  default void diagnostic(Diagnostic diagnostic) {}

  /** Gives the exception behind a diagnostic about a plugin or the engine itself. */
  default void failure(Throwable cause) {}
}
