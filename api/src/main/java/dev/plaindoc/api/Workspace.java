package dev.plaindoc.api;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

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

  /**
   * Returns the documentation of the sources as they are now, with any unsaved text, and builds
   * nothing. It looks at every file; if none has changed, the result is the last one.
   */
  Documentation documentation();

  /**
   * Uses an editor's unsaved text in place of a file, which need not exist yet. It affects {@link
   * #documentation}, {@link #topicAt}, {@link #linkAt} and {@link #check}; builds still read the
   * file. A file outside the input folders is ignored.
   */
  void setUnsavedText(Path file, String text);

  /** Goes back to the text on disk, as when an editor saves or closes the file. */
  void dropUnsavedText(Path file);

  /**
   * Returns the innermost topic whose comment or declaration covers a line, counted from 1.
   *
   * <p>This method, {@link #linkAt} and {@link #check} do not look for changes to other files on
   * disk. They use those as the last update or {@link #documentation} found them.
   */
  Optional<ResolvedTopic> topicAt(Path file, int line);

  /** Returns the resolved link whose target is written at a line and column, counted from 1. */
  Optional<Markup> linkAt(Path file, int line, int column);

  /** Returns the problems that {@link Plaindoc#check} finds in one file. */
  List<Diagnostic> check(Path file);
}
