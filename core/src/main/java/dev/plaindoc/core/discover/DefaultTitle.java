package dev.plaindoc.core.discover;

import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names a site that has been given no title, after the package or the folder of its sources. */
public final class DefaultTitle {
  /** Folder names that are too generic for a title. */
  private static final Set<String> GENERIC =
      Set.of(
          "src source sources lib main java kotlin js javascript ts python include code package"
              .split(" "));

  private DefaultTitle() {}

  /** Returns the title; an empty string if all sources are in memory. */
  public static String of(Project project, List<ProjectImporter> importers) {
    return search(project, new PackageFinder(importers));
  }

  /** Returns a warning for each malformed manifest of the package that the inputs belong to. */
  public static List<Diagnostic> problems(Project project, List<ProjectImporter> importers) {
    PackageFinder finder = new PackageFinder(importers);
    search(project, finder);
    return finder.errorsAsWarnings("it is passed over");
  }

  private static String search(Project project, PackageFinder finder) {
    for (Path folder = commonFolder(project); folder != null; folder = folder.getParent()) {
      new RepositoryView(folder, folder, RepositoryView.Reach.START)
          .folderAt(folder)
          .ifPresent(finder::read);
      String name = Objects.toString(folder.getFileName(), "");
      for (FoundPackage found : finder.packages) {
        if (!found.isConfig() && LibraryName.isPlain(found.manifest())) {
          return LibraryName.spelt(found.manifest(), name);
        }
      }
      if (!GENERIC.contains(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
    return "";
  }

  private static @Nullable Path commonFolder(Project project) {
    List<Path> folders =
        project.inputs().stream()
            .filter(input -> input.documentedAt().isEmpty())
            .map(input -> input.folder().toAbsolutePath().normalize())
            .toList();
    Path common = folders.isEmpty() ? null : folders.get(0);
    for (Path folder : folders) {
      while (common != null && !folder.startsWith(common)) {
        common = common.getParent();
      }
    }
    return common;
  }
}
