package dev.plaindoc.core.build;

import dev.plaindoc.core.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The modification times of an output's folders. They reveal added and removed files, and are much
 * quicker to check than every file.
 */
public final class FolderTimes {
  private final Map<Path, Optional<FileTime>> times = new HashMap<>();

  private FolderTimes(Collection<Path> folders) {
    folders.forEach(folder -> times.put(folder, timeOf(folder)));
  }

  /** Reads the times of the folders that a build has written to. */
  public static FolderTimes of(Path root, OutputState state) {
    Set<String> folders = new HashSet<>();
    for (TaskRecord task : state.tasks.values()) {
      for (WrittenFile file : task.files) {
        folders.add(file.path().substring(0, file.path().lastIndexOf('/') + 1));
      }
    }
    return new FolderTimes(
        folders.stream().map(folder -> SourcePaths.resolve(root, folder)).toList());
  }

  /** Reads the times of the same folders again. */
  public FolderTimes renewed() {
    return new FolderTimes(times.keySet());
  }

  private static Optional<FileTime> timeOf(Path folder) {
    try {
      return Optional.of(Files.getLastModifiedTime(folder));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /**
   * Returns whether the times are unchanged, so that no file has been added, deleted or replaced.
   */
  public boolean hold() {
    return times.equals(renewed().times);
  }
}
