package dev.plaindoc.cli;

import dev.plaindoc.api.BuildReport;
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
    Project flagged = context.flagged();
    boolean succeeded = true;
    for (Output output : flagged.outputs()) {
      long started = System.nanoTime();
      BuildReport report =
          context
              .engine()
              .buildVersions(HERE, versions, output, folder -> in(folder, flagged, context));
      context.terminal().show(report.diagnostics());
      Project built = flagged.toBuilder().outputs(List.of(output)).build();
      context
          .terminal()
          .say(
              report.succeeded() && report.pageCount() == 0
                  ? "Up to date: " + ClosingLine.count(versions.size(), "version") + "."
                  : ClosingLine.of(report, built, System.nanoTime() - started));
      succeeded &= report.succeeded();
    }
    return succeeded ? Main.DONE : Main.FAILED;
  }

  /** Returns the project of one version, whose copy of the working folder is given. */
  private static Project in(Path folder, Project flagged, CommandContext context) {
    List<Input> inputs = new ArrayList<>();
    for (Input input : flagged.inputs()) {
      Path moved = moved(input.folder(), folder);
      // An older version may lack one of today's folders.
      if (Files.exists(moved) || flagged.inputs().size() == 1) {
        inputs.add(input.toBuilder().folder(moved).build());
      }
    }
    Site.Builder site = flagged.site().toBuilder();
    flagged.site().homePage().ifPresent(page -> site.homePage(moved(page, folder)));
    Project.Builder project =
        flagged.toBuilder()
            .inputs(inputs)
            .site(site.build())
            .excludedPaths(
                flagged.excludedPaths().stream().map(path -> moved(path, folder)).toList())
            .imageFolders(flagged.imageFolders().stream().map(path -> moved(path, folder)).toList())
            .projectFolderReadOnly(true);
    return flagged.inputs().isEmpty()
        ? context.discovered(project.build(), folder)
        : project.build();
  }

  private static Path moved(Path path, Path folder) {
    Path absolute = path.toAbsolutePath().normalize();
    Path here = HERE.toAbsolutePath();
    return absolute.startsWith(here) ? folder.resolve(here.relativize(absolute)) : path;
  }
}
