package dev.plaindoc.api.importer;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The config file of another documentation tool, such as a Doxyfile, which says what is read and
 * how. Paths are absolute. Immutable.
 */
public interface ToolConfig {
  /** Returns the project that the file describes, with no outputs. */
  Project project();

  /** Returns the file, and then those that it includes or looked for. */
  List<Path> files();

  /** Returns whether a folder of the inputs may hold a file that is read. */
  boolean enters(Path folder);

  /** Returns whether a file of the inputs is read. */
  boolean takes(Path file);

  /** Returns the values of each setting, by the tool's name for it. */
  Map<String, List<String>> settings();

  /** Returns the folders in which code looks for its includes. */
  default List<Path> includeFolders() {
    return List.of();
  }

  /** Returns the folders in which comments look for the examples that they include. */
  default List<Path> exampleFolders() {
    return List.of();
  }

  /** Returns whether a macro that nothing defines counts as undefined. */
  default boolean isMacroListComplete() {
    return false;
  }

  /** Returns whether names in plain text become links, in a dialect that has such links. */
  default boolean linksNames() {
    return true;
  }

  /** Returns the patterns of the qualified names that are left out. */
  default List<Glob> excludedNames() {
    return List.of();
  }

  /** Returns whether what is private is shown: the members of a type, or else those of a file. */
  default boolean showsPrivate(boolean ofType) {
    return false;
  }

  /** Returns whether what has no comment is shown also outside documented types and groups. */
  default boolean showsUndocumented() {
    return true;
  }

  /** Returns the problems that did not stop the reading. */
  default List<Diagnostic> diagnostics() {
    return List.of();
  }
}
