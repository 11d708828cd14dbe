package dev.plaindoc.core.build;

import dev.plaindoc.core.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * A file of an output as the build left it.
 *
 * @param path from the output folder
 * @param time when it was last changed, in microseconds
 */
record WrittenFile(String path, long size, long time, long checksum) {
  static WrittenFile of(String path, Path file, long checksum) throws IOException {
    BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
    return new WrittenFile(path, found.size(), timeOf(found), checksum);
  }

  private static long timeOf(BasicFileAttributes found) {
    return found.lastModifiedTime().to(TimeUnit.MICROSECONDS);
  }

  boolean isIntact(Path folder) {
    try {
      BasicFileAttributes found =
          Files.readAttributes(SourcePaths.resolve(folder, path), BasicFileAttributes.class);
      return found.size() == size && timeOf(found) == time;
    } catch (IOException | InvalidPathException gone) {
      return false;
    }
  }
}
