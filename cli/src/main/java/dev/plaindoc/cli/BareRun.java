package dev.plaindoc.cli;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fills in a project that names no sources from the repository in the working folder. */
final class BareRun {
  private BareRun() {}

  /** Returns the project of the repository in a folder. */
  static Project discover(Plaindoc engine, Path folder, Map<String, String> environment) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (absolute.getParent() == null || absolute.toString().equals(environment.get("HOME"))) {
      throw new UsageException(
          absolute + " is no repository; change into one, or name the sources: plaindoc SOURCE");
    }
    return engine.discover(folder);
  }

  /**
   * Returns a discovered project, with explicit settings taking priority.
   *
   * @param explicit the settings from the flags and the project folder
   */
  static Project complete(Project explicit, Project found) {
    Site.Builder site = explicit.site().toBuilder();
    explicit.site().title().or(found.site()::title).ifPresent(site::title);
    explicit.site().subtitle().or(found.site()::subtitle).ifPresent(site::subtitle);
    explicit.site().homePage().or(found.site()::homePage).ifPresent(site::homePage);
    site.guides(found.site().guides());
    Project.Builder project = explicit.toBuilder();
    found.discovery().ifPresent(project::discovery);
    return project
        .hiddenNames(both(found.hiddenNames(), explicit.hiddenNames()))
        .inputs(found.inputs())
        .excludedPaths(both(found.excludedPaths(), explicit.excludedPaths()))
        .excludedPatterns(both(found.excludedPatterns(), explicit.excludedPatterns()))
        .encodings(explicit.encodings().isEmpty() ? found.encodings() : explicit.encodings())
        .plainComments(explicit.hasPlainComments() || found.hasPlainComments())
        .apiOnly(found.isApiOnly())
        .site(site.build())
        .build();
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
