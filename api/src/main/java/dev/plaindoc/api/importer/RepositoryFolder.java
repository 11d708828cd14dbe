package dev.plaindoc.api.importer;

import dev.plaindoc.api.language.Directory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A folder as a {@link ProjectImporter} sees it. A path is relative, with forward slashes, and may
 * lead anywhere inside the repository. Whatever lies outside it does not exist. Not thread-safe.
 */
public interface RepositoryFolder extends Directory {
  /** Returns where the folder is, as an absolute path. Read files through this interface only. */
  Path location();

  /** Returns whether this is the folder to document, at which the walk starts. */
  boolean isStart();

  /** Returns whether only the name of the package is wanted, so that no source need be read. */
  boolean isForNameOnly();

  /** Returns whether the folder is a symbolic link, which a walk should not enter. */
  boolean isLink();

  /** Returns the names of what is in the folder, sorted. Those of folders end in a slash. */
  Set<String> names();

  /** Returns the folder that a path leads to, if there is one. */
  Optional<RepositoryFolder> folder(String path);

  /** Returns the path from this folder to another: empty for itself, or else ending in a slash. */
  String pathTo(RepositoryFolder other);

  /**
   * Returns the paths that match a {@link Glob#withClasses pattern}, sorted. Those of folders end
   * in a slash. A wildcard passes over hidden names, {@code node_modules} and links to folders.
   */
  List<String> find(String pattern);

  /** Returns the path of a file as a message gives it. */
  String shown(String path);
}
