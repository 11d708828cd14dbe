package dev.plaindoc.api;

import dev.plaindoc.api.model.Documentation;
import java.nio.file.Path;
import java.util.Collection;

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

  /**
   * Does what {@link #update()} does, but sooner, for a caller that knows what has changed. An
   * output file that was deleted comes back; one that was overwritten in place may not.
   *
   * @param changed every file or folder in the inputs that was changed, created or deleted since
   *     the last update began
   */
  BuildReport update(Collection<Path> changed);

  /** Parses every source and builds every output again, whatever the cache says. */
  BuildReport rebuild();

  /** Builds every output again from the parsed sources. */
  BuildReport rebuildOutput();

  /** Returns the documentation of the sources as they are now, and builds nothing. */
  Documentation documentation();
}
