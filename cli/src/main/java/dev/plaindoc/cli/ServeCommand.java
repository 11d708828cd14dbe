package dev.plaindoc.cli;

import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.cli.serve.EditRequests;
import dev.plaindoc.cli.serve.SiteServer;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds a project, shows its site on this machine, and rebuilds it after each change. */
final class ServeCommand {
  private static final int USUAL_PORT = 8000;

  private ServeCommand() {}

  static int run(CommandContext context) throws IOException, InterruptedException {
    BuildCommand build = new BuildCommand(context);
    EditRequests editing =
        context.arguments().has(Flag.EDIT)
            ? new EditRequests(context.engine(), build::documentation)
            : null;
    Path site =
        siteFolder(build.project())
            .orElseThrow(
                () -> new UsageException("serve needs an HTML output; add -o HTML FOLDER"));
    try (SiteServer server = listen(context.arguments(), site, editing);
        Watcher watcher = new Watcher(build.project())) {
      build.buildOnce();
      context.terminal().hideProgress();
      server.start();
      context.terminal().print("Press Ctrl-C to stop. Serving " + server.address());
      while (true) {
        boolean changed = build.rebuildAfterChange(watcher);
        siteFolder(build.project()).ifPresent(server::moveTo);
        if (changed) {
          server.reloadPages();
        }
      }
    }
  }

  private static Optional<Path> siteFolder(Project project) {
    for (Output output : project.outputs()) {
      if (output.format().toLowerCase(Locale.ROOT).endsWith("html")) {
        return Optional.of(output.folder());
      }
    }
    return Optional.empty();
  }

  private static SiteServer listen(Arguments arguments, Path folder, @Nullable EditRequests editing)
      throws IOException {
    int port = arguments.has(Flag.PORT) ? arguments.number(Flag.PORT, 0, 65535) : USUAL_PORT;
    try {
      return new SiteServer(folder, port, editing);
    } catch (BindException taken) {
      if (arguments.has(Flag.PORT)) {
        throw new UsageException("cannot listen on port " + port + ": " + taken.getMessage());
      }
      return new SiteServer(folder, 0, editing);
    }
  }
}
