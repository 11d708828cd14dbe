package dev.plaindoc.cli;

import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.diff.ApiDiff.Format;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code plaindoc diff}, and the changes that {@code --since} adds to a build. */
final class DiffCommand {
  private DiffCommand() {}

  static int run(CommandContext session) throws IOException {
    Arguments arguments = session.arguments();
    List<String> versions = arguments.operands();
    if (versions.size() != 2) {
      throw new UsageException(
          "name two versions, each a folder, a model.json or a git revision: "
              + Command.DIFF.usage());
    }
    Format format =
        arguments.has(Flag.FORMAT) ? arguments.choice(Flag.FORMAT, Format.values()) : Format.TEXT;
    List<String> accepted = accepted(arguments);
    session.terminal().hideProgress();
    ApiVersion earlier = read(session, versions.get(0));
    ApiVersion later = read(session, versions.get(1));
    ApiDiff diff = earlier.diffTo(later).accepting(accepted);
    session
        .terminal()
        .print(
            diff.report(format).lines().map(Terminal::printable).collect(Collectors.joining("\n")));
    boolean warned = !earlier.diagnostics().isEmpty() || !later.diagnostics().isEmpty();
    return diff.isBreaking() || (warned && arguments.has(Flag.STRICT)) ? Main.FAILED : Main.DONE;
  }

  /** Returns a project with the page and the marks for what has changed since a version. */
  static Project since(String version, Project project, CommandContext session) {
    return read(session, version).diffTo(session.engine().readApi(project)).shownIn(project);
  }

  private static ApiVersion read(CommandContext session, String name) {
    ApiVersion version = session.engine().readApi(Path.of(""), name);
    session.terminal().show(version.diagnostics());
    return version;
  }

  private static List<String> accepted(Arguments arguments) throws IOException {
    List<String> patterns = new ArrayList<>(arguments.all(Flag.ACCEPT));
    for (String file : arguments.all(Flag.ACCEPT_FILE)) {
      if (!Files.isRegularFile(Arguments.path(file))) {
        throw new UsageException("the file " + file + " does not exist");
      }
      for (String line : Files.readAllLines(Arguments.path(file))) {
        patterns.add(line.replaceFirst("(?:^|\\s)#.*", "").strip());
      }
    }
    patterns.removeIf(String::isEmpty);
    return patterns;
  }
}
