package dev.plaindoc.cli;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code plaindoc versions}. */
final class VersionsCommand {
  private static final Path HERE = Path.of("");

  private VersionsCommand() {}

  static int run(CommandContext context) {
    List<String> versions = context.arguments().operands();
    if (versions.isEmpty()) {
      throw new UsageException(
          "name the git tags, and . for the work tree: " + Command.VERSIONS.usage());
    }
    Project explicit = context.explicitProject();
    List<Diagnostic> problems = new ArrayList<>();
    for (Output output : explicit.outputs()) {
      long started = System.nanoTime();
      BuildReport report =
          context
              .engine()
              .buildVersions(
                  HERE, versions, output, folder -> ofVersion(folder, explicit, context));
      context.terminal().show(report.diagnostics());
      Project built = explicit.toBuilder().outputs(List.of(output)).build();
      context
          .terminal()
          .say(
              report.succeeded() && report.pageCount() == 0
                  ? "Up to date: " + ClosingLine.count(versions.size(), "version") + "."
                  : ClosingLine.of(report, built, System.nanoTime() - started));
      problems.addAll(report.diagnostics());
    }
    return context.statusAfter(problems);
  }

  /** Returns the project with its paths moved into one version's copy of the working folder. */
  private static Project ofVersion(Path folder, Project explicit, CommandContext context) {
    List<Input> inputs = new ArrayList<>();
    for (Input input : explicit.inputs()) {
      Path moved = moved(input.folder(), folder);
      // An older version may lack one of today's folders.
      if (Files.exists(moved) || explicit.inputs().size() == 1) {
        inputs.add(input.toBuilder().folder(moved).build());
      }
    }
    Site.Builder site = explicit.site().toBuilder();
    explicit.site().homePage().ifPresent(page -> site.homePage(moved(page, folder)));
    Project.Builder project =
        explicit.toBuilder()
            .inputs(inputs)
            .site(site.build())
            .excludedPaths(
                explicit.excludedPaths().stream().map(path -> moved(path, folder)).toList())
            .imageFolders(
                explicit.imageFolders().stream().map(path -> moved(path, folder)).toList())
            .projectFolderReadOnly(true);
    return explicit.inputs().isEmpty()
        ? context.discovered(project.build(), folder)
        : project.build();
  }

  private static Path moved(Path path, Path folder) {
    Path absolute = path.toAbsolutePath().normalize();
    Path here = HERE.toAbsolutePath();
    return absolute.startsWith(here) ? folder.resolve(here.relativize(absolute)) : path;
  }
}
