package dev.plaindoc.cli;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What every command works with: the arguments, the terminal, the engine and the project. */
final class CommandContext {
  private final Arguments arguments;
  private final Terminal terminal;
  private final ProjectFlags flags;
  private final Plaindoc engine;
  private final Map<String, String> environment;
  private boolean described;

  /** The text of the last project, before anything was added to it. */
  private String settings = "";

  CommandContext(Arguments arguments, Terminal terminal, Map<String, String> environment)
      throws IOException {
    this(arguments, terminal, environment, new Plugins(arguments));
  }

  CommandContext(
      Arguments arguments, Terminal terminal, Map<String, String> environment, Plugins plugins)
      throws IOException {
    this.environment = environment;
    this.arguments = arguments;
    this.terminal = terminal;
    this.flags = new ProjectFlags(arguments);
    Plaindoc.Builder builder =
        Plaindoc.builder().listener(terminal).classLoader(plugins.classLoader());
    if (arguments.has(Flag.THREADS)) {
      builder.threads(arguments.number(Flag.THREADS, 1, 1024));
    }
    this.engine = builder.build();
  }

  Arguments arguments() {
    return arguments;
  }

  Terminal terminal() {
    return terminal;
  }

  Map<String, String> environment() {
    return environment;
  }

  Plaindoc engine() {
    return engine;
  }

  Optional<Path> projectFolder() {
    return flags.projectFolder();
  }

  /** Reads {@code Project.txt} as it is now, and applies the flags to it. */
  Project project() {
    settings = "";
    Project project = configured();
    settings = project.toString();
    if (arguments.has(Flag.SINCE) && arguments.command().builds()) {
      project = DiffCommand.since(arguments.value(Flag.SINCE), project, this);
    }
    if (projectFolder().isEmpty()
        && project.cacheFolder().isEmpty()
        && arguments.command().builds()) {
      Optional<Path> cache = UserCache.folder(project, environment);
      return cache.isEmpty() ? project : project.toBuilder().cacheFolder(cache.get()).build();
    }
    return project;
  }

  /**
   * Returns whether {@link #project} would now differ from its last result, as after a change to a
   * manifest, a Doxyfile or the list of guides.
   */
  boolean hasProjectChanged() {
    try {
      return !configured().toString().equals(settings);
    } catch (ConfigException | UsageException wrong) {
      return true;
    }
  }

  /** Returns the project that the flags and the config files give, which may lack sources. */
  Project flagged() {
    Optional<Path> folder = projectFolder();
    Project base = folder.isPresent() ? engine.load(folder.get()) : Project.builder().build();
    if (flags.doxyfile().isPresent()) {
      base = inProjectFolder(engine.load(flags.doxyfile().get()));
    }
    return flags.over(base, terminal);
  }

  /** Gives a project that lacks sources those of the repository in a folder. */
  Project discovered(Project flagged, Path folder) {
    Project found = BareRun.discover(engine, folder, environment);
    return found.doxyfile().isPresent()
        ? flags.over(inProjectFolder(found), terminal)
        : flags.withSourceLinks(BareRun.complete(flagged, found));
  }

  private Project configured() {
    Project project = flagged();
    if (project.inputs().isEmpty()) {
      project = discovered(project, Path.of("."));
      if (!described && !arguments.has(Flag.EXPLAIN)) {
        ChoiceReport.summary(project).forEach(terminal::say);
        described = true;
      }
    }
    return project;
  }

  private Project inProjectFolder(Project project) {
    return projectFolder()
        .map(folder -> project.toBuilder().projectFolder(folder).build())
        .orElse(project);
  }

  /** Returns the documentation for a command that builds nothing. */
  Documentation documentation() {
    return engine.open(project()).documentation();
  }
}
