package dev.plaindoc.core.source;

import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Distinguishes generated files from the sources beside them, since an output folder may be a
 * {@code docs} that holds guides too. Not thread-safe.
 */
final class GeneratedFiles {
  private final Set<Path> outputs = new HashSet<>();
  private final Set<Path> generated = new HashSet<>();
  private final Set<Path> parents = new HashSet<>();

  GeneratedFiles(Project project) {
    for (Output output : project.outputs()) {
      outputs.add(output.folder().toAbsolutePath().normalize());
    }
  }

  /** Reads the lists above an input folder: their pages may lie inside it. */
  void enterParentsOf(Path input) {
    for (Path folder = input.getParent();
        folder != null && parents.add(folder);
        folder = folder.getParent()) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          readIfList(folder, entry);
        }
      } catch (IOException | DirectoryIteratorException unreadable) {
        // No build can have kept a list there.
      }
    }
  }

  /**
   * Finds out which of a folder's files, at any depth, are generated.
   *
   * @param folder absolute and normal
   */
  void enter(Path folder, List<Path> entries) throws IOException {
    boolean listed = false;
    for (Path entry : entries) {
      listed |= readIfList(folder, entry);
      // A site that was copied without its list still has the Markdown twins of its pages.
      String name = String.valueOf(entry.getFileName());
      if (name.endsWith(".html.md")
          && Files.exists(
              entry.resolveSibling(name.substring(0, name.length() - ".md".length())))) {
        generated.add(folder.resolve(name));
      }
    }
    if (!listed && !outputs.contains(folder)) {
      return;
    }
    for (KnownSite site : KnownSite.values()) {
      if ((!listed || site.isOfNaturalDocs()) && site.isIn(folder)) {
        for (Path entry : entries) {
          if (site.has(entry.getFileName().toString())) {
            generated.add(folder.resolve(entry.getFileName()));
          }
        }
      }
    }
  }

  private boolean readIfList(Path folder, Path entry) throws IOException {
    String name = String.valueOf(entry.getFileName());
    if (!name.startsWith(FileLists.PREFIX)) {
      return false;
    }
    generated.add(folder.resolve(entry.getFileName()));
    if (!name.endsWith(FileLists.LIST) && !name.endsWith(FileLists.JOURNAL)) {
      return false;
    }
    try {
      FileLists.read(
          Files.readAllBytes(entry),
          (path, line) -> generated.add(SourcePaths.resolve(folder, path)));
    } catch (NoSuchFileException | InvalidPathException endedOrDamaged) {
      // A build has just ended its journal, or will write its list anew.
    }
    return true;
  }

  /**
   * Returns whether a file is generated. Its path must be absolute and normalized, and in a folder
   * that has been entered.
   */
  boolean contains(Path file) {
    return generated.contains(file);
  }
}
