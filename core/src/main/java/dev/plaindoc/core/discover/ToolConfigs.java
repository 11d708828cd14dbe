package dev.plaindoc.core.discover;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.git.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Has the importers read the config file of another documentation tool. */
public final class ToolConfigs {
  private ToolConfigs() {}

  /**
   * Returns the config file that a project names, if it names one.
   *
   * @throws ConfigException if it cannot be read
   */
  public static Optional<ToolConfig> of(Project project, List<ProjectImporter> importers) {
    return project
        .doxyfile()
        .map(
            file ->
                read(
                    file,
                    project.discovery().map(Discovery::top).orElseGet(() -> topAround(file)),
                    importers));
  }

  /**
   * Returns the top of the repository that holds a file which the user has named: that of its
   * checkout, or else the working folder or the folder that the documentation belongs to.
   */
  private static Path topAround(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
    Path working = file.getFileSystem().getPath("").toAbsolutePath();
    Path top = folder;
    while (top.getParent() != null
        && String.valueOf(top.getFileName()).matches("(?i)docs?|documentation|doxygen")) {
      top = top.getParent();
    }
    return Checkout.topAbove(folder)
        .orElse(!file.isAbsolute() && top.startsWith(working) ? working : top);
  }

  static ToolConfig read(Path file, Path top, List<ProjectImporter> importers) {
    Path absolute = file.toAbsolutePath().normalize();
    Path shownTop = file.isAbsolute() ? top : file.resolve(absolute.relativize(top)).normalize();
    RepositoryFolder folder =
        new RepositoryView(shownTop, top, RepositoryView.Reach.NAMED).folderAt(top).orElseThrow();
    String path = RepositoryView.slashed(top.relativize(absolute));
    try {
      return importers.stream()
          .flatMap(importer -> importer.readConfig(folder, path).stream())
          .findFirst()
          .orElseThrow(
              () -> new ManifestException(file.toString(), 0, "no importer reads this file"));
    } catch (ManifestException malformed) {
      throw new ConfigException(List.of(malformed.diagnostic()));
    }
  }
}
