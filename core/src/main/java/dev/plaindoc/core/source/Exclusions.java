package dev.plaindoc.core.source;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.ConfigFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which files and folders a project excludes. */
public final class Exclusions {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".svn", ".cvs", ".hg", "CVS");

  private final Set<Path> paths = new HashSet<>();
  private final PathPatterns patterns;
  private @Nullable Path projectFolder;

  Exclusions(Project project) {
    project.excludedPaths().forEach(this::exclude);

    // An input inside another is walked on its own.
    project.inputs().forEach(input -> exclude(input.folder()));
    project.cacheFolder().ifPresent(this::exclude);
    project.projectFolder().ifPresent(this::excludeProjectFolder);
    patterns = PathPatterns.ofExclusions(project.excludedPatterns());
  }

  /** Returns whether a file in an input folder is left out, by itself or with a folder above it. */
  public static boolean leavesOut(Project project, Path file) {
    Exclusions exclusions = new Exclusions(project);
    Path root =
        project.inputs().stream()
            .map(input -> input.folder().toAbsolutePath().normalize())
            .filter(file::startsWith)
            .max(Comparator.comparingInt(Path::getNameCount))
            .orElse(file);
    for (Path step = file; step != null && !step.equals(root); step = step.getParent()) {
      if (exclusions.excludes(
          step,
          root.relativize(step).toString().replace('\\', '/'),
          String.valueOf(step.getFileName()))) {
        return true;
      }
    }
    return false;
  }

  private void exclude(Path path) {
    paths.add(path.toAbsolutePath().normalize());
  }

  /** The project folder may be the input folder itself. */
  private void excludeProjectFolder(Path folder) {
    exclude(folder);
    ConfigFile.NAMES.forEach(name -> exclude(ConfigFile.locate(folder, name)));
    for (String data : List.of("Data", "Working Data")) {
      exclude(folder.resolve(data).resolve("plaindoc"));
      exclude(folder.resolve(data).resolve("PreviousMenu.txt"));
    }
    projectFolder = folder.toAbsolutePath().normalize();
  }

  /**
   * Returns whether something is left out.
   *
   * @param absolute its path, absolute and normal
   * @param path its path from the input folder
   */
  boolean excludes(Path absolute, String path, String name) {
    return VERSION_CONTROL.contains(name)
        || paths.contains(absolute)
        || (name.startsWith("Menu_Backup") && Objects.equals(absolute.getParent(), projectFolder))
        || patterns.indexOf(path) >= 0;
  }
}
