package dev.plaindoc.cli;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.diff.ApiDiff.Format;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code plaindoc diff}, and the changes that {@code --since} adds to a build. */
final class DiffCommand {
  private DiffCommand() {}

  static int run(CommandContext context) throws IOException {
    Arguments arguments = context.arguments();
    List<String> versions = arguments.operands();
    if (versions.size() != 2) {
      throw new UsageException(
          "name two versions, each a folder, a model.json or a git revision: "
              + Command.DIFF.usage());
    }
    Format format =
        arguments.has(Flag.FORMAT) ? arguments.choice(Flag.FORMAT, Format.values()) : Format.TEXT;
    List<String> accepted = accepted(arguments);
    context.terminal().hideProgress();
    ApiVersion earlier = read(context, versions.get(0));
    ApiVersion later = read(context, versions.get(1));
    ApiDiff diff = earlier.diffTo(later).accepting(accepted);
    context
        .terminal()
        .print(
            diff.report(format).lines().map(Terminal::printable).collect(Collectors.joining("\n")));
    List<Diagnostic> problems = new ArrayList<>(earlier.diagnostics());
    problems.addAll(later.diagnostics());
    return diff.isBreaking() ? Main.FAILED : context.statusAfter(problems);
  }

  /** Returns a project with the page and the marks for what has changed since a version. */
  static Project since(String version, Project project, CommandContext context) {
    return read(context, version).diffTo(context.engine().readApi(project)).shownIn(project);
  }

  private static ApiVersion read(CommandContext context, String name) {
    ApiVersion version = context.engine().readApi(Path.of(""), name);
    context.terminal().show(version.diagnostics());
    return version;
  }

  private static List<String> accepted(Arguments arguments) throws IOException {
    List<String> patterns = new ArrayList<>(arguments.all(Flag.ACCEPT));
    for (String file : arguments.all(Flag.ACCEPT_FILE)) {
      if (!Files.isRegularFile(Arguments.path(file))) {
        throw new UsageException("the file " + file + " does not exist");
      }
      TextFile text = TextFile.read(Arguments.path(file));
      if (text.malformedLine() > 0) {
        throw new ConfigException(
            List.of(
                Diagnostic.error(
                    "encoding",
                    file,
                    text.malformedLine(),
                    "this is not UTF-8; save it as UTF-8")));
      }
      for (String line : text.text().lines().toList()) {
        patterns.add(line.replaceFirst("(?:^|\\s)#.*", "").strip());
      }
    }
    patterns.removeIf(String::isEmpty);
    return patterns;
  }
}
