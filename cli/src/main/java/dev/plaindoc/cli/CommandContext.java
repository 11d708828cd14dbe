package dev.plaindoc.cli;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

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
    this.environment = environment;
    this.arguments = arguments;
    this.terminal = terminal;
    this.flags = new ProjectFlags(arguments);
    Plaindoc.Builder builder =
        Plaindoc.builder().listener(terminal).classLoader(plugins(arguments));
    if (arguments.has(Flag.THREADS)) {
      builder.threads(arguments.number(Flag.THREADS, 1, 1024));
    }
    this.engine = builder.build();
  }

  private static ClassLoader plugins(Arguments arguments) throws IOException {
    List<Path> folders = new ArrayList<>();
    String home = System.getProperty("plaindoc.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      folders.add(Path.of(home, "plugins"));
    }
    for (String word : arguments.all(Flag.PLUGINS)) {
      if (!Files.isDirectory(Arguments.path(word))) {
        throw new UsageException("the plugin folder " + word + " does not exist");
      }
      folders.add(Arguments.path(word));
    }
    List<URL> jars = new ArrayList<>();
    for (Path folder : folders) {
      Set<Path> sorted = new TreeSet<>();
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          sorted.add(file);
        }
      }
      for (Path file : sorted) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
          jars.add(file.toUri().toURL());
        }
      }
    }
    ClassLoader own = CommandContext.class.getClassLoader();
    return jars.isEmpty() ? own : new URLClassLoader(jars.toArray(new URL[0]), own);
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

  private Project configured() {
    Optional<Path> folder = projectFolder();
    Project base = folder.isPresent() ? engine.load(folder.get()) : Project.builder().build();
    if (flags.doxyfile().isPresent()) {
      base = inProjectFolder(engine.load(flags.doxyfile().get()));
    }
    Project project = flags.over(base, terminal);
    if (flags.lacksSources(base)) {
      Project found = BareRun.discover(engine, Path.of("."), environment);
      project =
          found.doxyfile().isPresent()
              ? flags.over(inProjectFolder(found), terminal)
              : flags.withSourceLinks(BareRun.complete(project, found));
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
