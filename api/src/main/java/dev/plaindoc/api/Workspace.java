package dev.plaindoc.api;

import dev.plaindoc.api.model.Documentation;

/**
 * A project that stays loaded between builds, for editors and watchers. It keeps other runs off the
 * project's cache while it updates. Thread-safe: calls wait for one another.
 */
public interface Workspace {
  /**
   * Brings every output up to date, doing only what changed files call for.
   *
   * @throws ConfigException if the project is set up wrongly; a later call may succeed
   */
  BuildReport update();

  /** Parses every source and builds every output again, whatever the cache says. */
  BuildReport rebuild();

  /** Builds every output again from the parsed sources. */
  BuildReport rebuildOutput();

  /** Returns the documentation of the sources as they are now, and builds nothing. */
  Documentation documentation();
}
