package dev.plaindoc.cli;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Builds a project: once, or again after each change. */
final class BuildCommand {
  /** After polling for changes that sent no event, a watcher rests this many times as long. */
  private static final int REST_FACTOR = 20;

  private final CommandContext context;
  private Project project;
  private volatile Workspace workspace;
  private long started = System.nanoTime();
  private List<Diagnostic> shown = List.of();

  /** Whether the settings have changed since they were last read without an error. */
  private boolean projectIsStale;

  /** A build that has failed is tried again after a change, and not every second. */
  private boolean failed;

  /** Whether an edit may have changed a build file since the settings were last worked out. */
  private boolean discoveryIsDue;

  private long restUntil = System.nanoTime();

  BuildCommand(CommandContext context) throws IOException {
    this.context = context;
    try {
      this.project = context.project();
      this.workspace = context.engine().open(project);
    } catch (ConfigException wrong) {
      annotate(wrong);
      throw wrong;
    }
  }

  static int run(CommandContext context) throws IOException, InterruptedException {
    BuildCommand command = new BuildCommand(context);
    if (!context.arguments().has(Flag.WATCH)) {
      return command.buildOnce();
    }
    try (Watcher watcher = new Watcher(command.project)) {
      command.buildOnce();
      context.terminal().say("Watching for changes. Press Ctrl-C to stop.");
      while (true) {
        command.rebuildAfterChange(watcher);
      }
    }
  }

  Project project() {
    return project;
  }

  /** Returns the documentation of the sources as they are now. Any thread may ask. */
  Documentation documentation() {
    return workspace.documentation();
  }

  /** Builds as the flags ask, and returns the exit status. */
  int buildOnce() throws IOException {
    Arguments arguments = context.arguments();
    BuildReport report;
    try {
      report =
          arguments.has(Flag.REBUILD)
              ? workspace.rebuild()
              : arguments.has(Flag.REBUILD_OUTPUT) ? workspace.rebuildOutput() : workspace.update();
    } catch (ConfigException wrong) {
      annotate(wrong);
      throw wrong;
    }
    finish(report);
    failed = !report.succeeded();
    return context.statusAfter(report.diagnostics());
  }

  /** Waits for a change and rebuilds. Returns whether any output changed. */
  boolean rebuildAfterChange(Watcher watcher) throws IOException, InterruptedException {
    projectIsStale |= watcher.await();
    boolean resting = System.nanoTime() - restUntil < 0;
    // Reading the build files again is slow, so it waits for a quiet second and delays no edit.
    boolean rediscovers = watcher.wasQuiet() && (discoveryIsDue || !resting);
    boolean eventsWereLost = !watcher.wasQuiet() && watcher.touched().isEmpty();
    started = System.nanoTime();
    boolean reconfigured =
        (rediscovers || eventsWereLost) && !projectIsStale && context.hasProjectChanged();
    projectIsStale |= reconfigured;
    discoveryIsDue = !watcher.wasQuiet() && !eventsWereLost;
    if (watcher.wasQuiet() && !reconfigured && (failed || resting)) {
      if (!resting) {
        rest();
      }
      return false;
    }
    failed = true;
    context.terminal().hideProgress();
    try {
      if (projectIsStale) {
        project = context.project();
        workspace = context.engine().open(project);
        watcher.follow(project);
        projectIsStale = false;
      }
      BuildReport report = watcher.touched().map(workspace::update).orElseGet(workspace::update);
      boolean changed = report.writtenFileCount() + report.deletedFileCount() > 0;
      if (changed || report.parsedFileCount() > 0 || !shown.equals(report.diagnostics())) {
        finish(report);
      }
      failed = !report.succeeded();
      if (watcher.wasQuiet() && !changed) {
        rest();
      }
      return changed;
    } catch (ConfigException wrong) {
      showChanged(wrong.diagnostics());
    } catch (UsageException wrong) {
      context.terminal().error(String.valueOf(wrong.getMessage()));
    }
    return false;
  }

  private void rest() {
    restUntil = started + REST_FACTOR * (System.nanoTime() - started);
  }

  private void finish(BuildReport report) throws IOException {
    showChanged(report.diagnostics());
    Optional<Path> folder = context.projectFolder();
    if (folder.isPresent()) {
      ErrorComments.remove(folder.get(), context.terminal());
    }
    context.terminal().say(ClosingLine.of(report, project, System.nanoTime() - started));
  }

  /** Shows only the diagnostics that are new since the last build. */
  private void showChanged(List<Diagnostic> diagnostics) {
    List<Diagnostic> fresh = new ArrayList<>(diagnostics);
    fresh.removeAll(new HashSet<>(shown));
    context.terminal().show(fresh);
    shown = diagnostics;
  }

  private void annotate(ConfigException wrong) {
    Optional<Path> folder = context.projectFolder();
    if (context.arguments().has(Flag.ANNOTATE_ERRORS) && folder.isPresent()) {
      ErrorComments.write(folder.get(), wrong.diagnostics(), context.terminal());
    }
  }
}
