package dev.plaindoc.core.discover;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.source.FileGate;
import dev.plaindoc.core.source.FileGate.Verdict;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The only way in which discovery reads a file or lists a folder. It shows nothing above the top of
 * the repository. Not thread-safe.
 */
final class RepositoryView {
  /** How much a view shows. */
  enum Reach {
    /** All but what git ignores. */
    PUBLISHED,
    /** All, since the user has named the files. */
    NAMED,
    /** No folder under the start, which is enough to learn a name. */
    START
  }

  private final Path shown;
  private final Path start;
  private final Path top;
  private final Reach reach;
  private final Directory files;
  private final Map<Path, Optional<RepositoryFolder>> folders = new HashMap<>();
  private final FileGate gate;

  /**
   * Opens a view.
   *
   * @param shown the folder to start at, as messages give it
   * @param top that folder or one above it, absolute and normal
   */
  RepositoryView(Path shown, Path top, Reach reach) {
    this.shown = shown;
    this.start = shown.toAbsolutePath().normalize();
    this.top = top;
    this.reach = reach;
    gate = new FileGate(start, top, reach == Reach.PUBLISHED);
    files = new NearbyFiles(Project.builder().input(top).build(), gate).around(0, "").directory();
  }

  FileGate gate() {
    return gate;
  }

  Path top() {
    return top;
  }

  /** Returns an absolute path as messages and the project's settings give it. */
  Path shown(Path path) {
    Path relative = shown.resolve(start.relativize(path)).normalize();
    return relative.toString().isEmpty() ? relative.resolve(".") : relative;
  }

  /** Returns the folder at an absolute and normal path, unless it is missing or out of reach. */
  Optional<RepositoryFolder> folderAt(Path path) {
    return folders.computeIfAbsent(
        path, key -> isFolder(key) ? Optional.of(new ViewedFolder(this, key)) : Optional.empty());
  }

  private boolean isFolder(Path path) {
    return path.equals(start)
        || (path.startsWith(top)
            && (reach != Reach.START || start.startsWith(path))
            && Files.isDirectory(path)
            && gate.judge(path) == Verdict.ADMITTED);
  }

  boolean isForNameOnly() {
    return reach == Reach.START;
  }

  boolean isStart(Path path) {
    return path.equals(start);
  }

  boolean hasFile(Path file) {
    return file.startsWith(top) && files.hasFile(slashed(top.relativize(file)));
  }

  Optional<String> read(Path file) {
    return file.startsWith(top) ? files.read(slashed(top.relativize(file))) : Optional.empty();
  }

  /** Returns the size of a file in bytes, or 0 if it cannot be read. */
  long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException unreadable) {
      return 0;
    }
  }

  /** Returns the names in a folder. Those of folders end in a slash. */
  Set<String> list(Path folder) throws IOException {
    Set<String> names = new TreeSet<>();

    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        boolean isFolder = Files.isDirectory(entry);
        String name = String.valueOf(entry.getFileName());
        if (!SourcePaths.isGarbled(name) && gate.judge(entry, isFolder, false) != Verdict.IGNORED) {
          names.add(isFolder ? name + "/" : name);
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(ErrorMessages.of(requireNonNull(failure.getCause())), failure);
    }
    return Collections.unmodifiableSet(names);
  }

  static String slashed(Path relative) {
    return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
  }
}
