package dev.plaindoc.core.build;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The inputs of a build that lie inside its own output folder, which must not be overwritten. Paths
 * are relative to that folder.
 */
final class OutputSources {
  private final List<String> folders = new ArrayList<>();
  private final String homePage;

  OutputSources(Path output, Project project, Site site) {
    List<Path> read = new ArrayList<>(project.imageFolders());
    project.inputs().forEach(input -> read.add(input.folder()));
    for (Path folder : read) {
      String path = pathIn(output, folder);
      if (!path.isEmpty()) {
        folders.add(path + "/");
      }
    }
    homePage = site.homePage().map(file -> pathIn(output, file)).orElse("");
  }

  /** Returns an empty string for what is not inside. */
  private static String pathIn(Path output, Path inner) {
    try {
      Path root = output.toRealPath();
      Path real = inner.toRealPath();
      return real.getFileSystem().equals(root.getFileSystem()) && real.startsWith(root)
          ? root.relativize(real).toString().replace(root.getFileSystem().getSeparator(), "/")
          : "";
    } catch (IOException missing) {
      return "";
    }
  }

  boolean isHomePage(String path) {
    return path.equals(homePage);
  }

  boolean isInSourceFolder(String path) {
    for (String folder : folders) {
      if (path.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }
}
