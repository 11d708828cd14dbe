package dev.plaindoc.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that builds have written into a site's folder, by the list that they keep there.
 * Thread-safe.
 */
final class BuiltFiles {
  /** Each line of the list has a checksum and a space before its path. */
  private static final int PATH_COLUMN = 17;

  private final Path folder;
  private Set<String> paths = Set.of();

  BuiltFiles(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  /** Returns null for a file that no build wrote, or that a link takes out of the folder. */
  byte @Nullable [] read(String path) {
    try {
      if (!isListed(path)) {
        return null;
      }
      Path file = folder.resolve(path).toRealPath();
      boolean inside =
          file.startsWith(folder.toRealPath())
              && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
      return inside && !Files.isSymbolicLink(folder.resolve(path))
          ? Files.readAllBytes(file)
          : null;
    } catch (IOException | InvalidPathException missing) {
      return null;
    }
  }

  /** Forgets the list, which a build has changed. */
  synchronized void refresh() {
    paths = Set.of();
  }

  private synchronized boolean isListed(String path) throws IOException {
    if (!paths.contains(path)) {
      Set<String> listed = new HashSet<>();
      // The journal goes first: a build that ends deletes it only after it has written the list.
      for (String name : List.of(".plaindoc-html.journal", ".plaindoc-html.files")) {
        try {
          new String(Files.readAllBytes(folder.resolve(name)), UTF_8)
              .lines()
              .filter(line -> line.length() > PATH_COLUMN)
              .forEach(line -> listed.add(line.substring(PATH_COLUMN)));
        } catch (NoSuchFileException none) {
          // There is a journal only during a build, and a list only after one.
        }
      }
      paths = listed;
    }
    return paths.contains(path);
  }
}
