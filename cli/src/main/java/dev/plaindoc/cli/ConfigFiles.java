package dev.plaindoc.cli;

import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the config files of a project folder, and reads their ASCII in any encoding. */
final class ConfigFiles {
  private static final Set<String> NAMES =
      Set.of("project.txt", "topics.txt", "comments.txt", "languages.txt", "menu.txt");

  private ConfigFiles() {}

  /** Returns the config files of a folder, whatever the case of their names. */
  static List<Path> in(Path folder) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (NAMES.contains(name) && Files.isRegularFile(file)) {
          found.add(file);
        }
      }
      return found;
    } catch (IOException | DirectoryIteratorException unlisted) {
      return found;
    }
  }

  static boolean isProjectFile(Path path) {
    return String.valueOf(path.getFileName()).equalsIgnoreCase("Project.txt")
        && Files.isRegularFile(path);
  }

  /**
   * Returns whether a folder has a project file. A source folder may hold an unrelated project.txt,
   * so any spelling but {@code Project.txt} counts only if the file names a source folder.
   */
  static boolean isProjectFolder(Path folder) {
    if (Files.isRegularFile(folder.resolve("Project.txt"))) {
      return true;
    }
    for (Path file : in(folder)) {
      if (isProjectFile(file) && namesSources(file)) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesSources(Path file) {
    try {
      return TextFile.read(file).text().toLowerCase(Locale.ROOT).contains("source folder");
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * Returns whether a file is named like a Doxyfile, such as {@code Doxyfile.in}, {@code
   * doxygen.cfg} or {@code api.doxy}.
   */
  static boolean isDoxyfile(Path path) {
    return Files.isRegularFile(path)
        && String.valueOf(path.getFileName())
            .toLowerCase(Locale.ROOT)
            .matches(".*dox.*|.*\\.(?:cfg|conf|config)(?:\\.in)?");
  }
}
