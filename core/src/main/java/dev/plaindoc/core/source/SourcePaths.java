package dev.plaindoc.core.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a source again by its path, even if the locale cannot spell its name. */
public final class SourcePaths {
  /** What stands in a name for bytes that the locale's character set lacks. */
  private static final char REPLACEMENT = 0xFFFD;

  private SourcePaths() {}

  /** Returns the file that a walk of a folder has given this path. */
  public static Path locate(Path folder, String path) {
    if (path.indexOf(REPLACEMENT) < 0) {
      return folder.resolve(path);
    }
    Path file = folder;
    for (String name : path.split("/", -1)) {
      file = entry(file, name);
    }
    return file;
  }

  /** Only a path from a listing keeps the bytes of its name. */
  private static Path entry(Path folder, String name) {
    Path gone = folder.resolve(name.replace(REPLACEMENT, '_'));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (name.equals(String.valueOf(entry.getFileName()))) {
          return entry;
        }
      }
      return gone;
    } catch (IOException | DirectoryIteratorException unlisted) {
      return gone;
    }
  }
}
