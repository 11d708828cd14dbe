package dev.plaindoc.cli;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** What every command works with: the arguments, the terminal, the engine and the project. */
final class CommandContext {
  private final Arguments arguments;
  private final Terminal terminal;
  private final ProjectFlags flags;
  private final Plaindoc engine;
  private final Map<String, String> environment;
  private boolean discoveryWasShown;

  /** The settings that the last project was made from, as text, to compare later ones with. */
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
    Project project = projectWithSources();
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
      return !projectWithSources().toString().equals(settings);
    } catch (ConfigException | UsageException wrong) {
      return true;
    }
  }

  /** Returns the project that the flags and the config files give, which may lack sources. */
  Project explicitProject() {
    Optional<Path> folder = projectFolder();
    Project base = folder.isPresent() ? engine.load(folder.get()) : Project.builder().build();
    if (flags.doxyfile().isPresent()) {
      base = inProjectFolder(engine.load(flags.doxyfile().get()));
    }
    return flags.applyTo(base, terminal);
  }

  /** Gives a project that lacks sources those of the repository in a folder. */
  Project discovered(Project explicit, Path folder) {
    Project found = BareRun.discover(engine, folder, environment);
    return found.doxyfile().isPresent()
        ? flags.applyTo(inProjectFolder(found), terminal)
        : flags.withSourceLinks(BareRun.complete(explicit, found));
  }

  private Project projectWithSources() {
    Project project = explicitProject();
    if (project.inputs().isEmpty()) {
      project = discovered(project, Path.of("."));
      if (!discoveryWasShown && !arguments.has(Flag.EXPLAIN)) {
        DiscoveryReport.summary(project).forEach(terminal::say);
        discoveryWasShown = true;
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

  /**
   * Returns the exit status after some problems. A warning fails a strict run; a note never does.
   */
  int statusAfter(Collection<Diagnostic> problems) {
    for (Diagnostic problem : problems) {
      if (problem.severity() == Diagnostic.Severity.ERROR
          || (problem.severity() == Diagnostic.Severity.WARNING && arguments.has(Flag.STRICT))) {
        return Main.FAILED;
      }
    }
    return Main.DONE;
  }
}
