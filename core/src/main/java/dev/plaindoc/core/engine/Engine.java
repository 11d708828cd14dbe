package dev.plaindoc.core.engine;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.build.Fragments;
import dev.plaindoc.core.build.OutputRun;
import dev.plaindoc.core.build.PageRenderer;
import dev.plaindoc.core.cache.CacheFolder;
import dev.plaindoc.core.cache.ParsedSources;
import dev.plaindoc.core.check.Checker;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.config.ProjectFile;
import dev.plaindoc.core.diff.ApiSnapshot;
import dev.plaindoc.core.diff.VersionFinder;
import dev.plaindoc.core.discover.DefaultTitle;
import dev.plaindoc.core.discover.Repository;
import dev.plaindoc.core.discover.ToolConfigs;
import dev.plaindoc.core.edit.SourceEditor;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.source.SourceList;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.work.Progress;
import dev.plaindoc.core.work.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The implementation of {@link Plaindoc}. It runs parsing, resolving and building one at a time,
 * with no cache; {@link OpenProject} does incremental builds.
 */
final class Engine implements Plaindoc {
  final Extensions extensions;
  final Workers workers;
  final Listener listener;

  Engine(Extensions extensions, Workers workers, Listener listener) {
    this.extensions = extensions;
    this.workers = workers;
    this.listener = listener;
  }

  @Override
  public List<String> formats() {
    return extensions.formats();
  }

  @Override
  public Map<String, String> options() {
    return extensions.options();
  }

  @Override
  public Project load(Path projectFolder) {
    if (Files.isRegularFile(projectFolder)) {
      return toolConfig(Project.builder().doxyfile(projectFolder).build()).orElseThrow().project();
    }
    try {
      return ProjectFile.read(projectFolder);
    } catch (ConfigException wrong) {
      Project bare = Project.builder().projectFolder(projectFolder).build();
      try {
        configure(bare, new ArrayList<>());
      } catch (ConfigException others) {
        throw joined(wrong, others.diagnostics());
      }
      throw joined(wrong, Menu.problems(bare));
    }
  }

  @Override
  public Project discover(Path repository) {
    requireOpen(Project.builder().build(), repository);
    return Repository.discover(repository, extensions.importers());
  }

  Optional<ToolConfig> toolConfig(Project project) {
    return ToolConfigs.of(project, extensions.importers());
  }

  /** Images, snippets and the README are read until the last page is built. */
  static void requireOpen(Project project, Path... more) {
    Stream.of(
            project.inputs().stream().map(Input::folder),
            project.outputs().stream().map(Output::folder),
            Stream.of(more))
        .flatMap(folders -> folders)
        .filter(folder -> !folder.getFileSystem().isOpen())
        .findFirst()
        .ifPresent(
            folder -> {
              String message =
                  "the file system "
                      + folder.getFileSystem()
                      + " is closed; keep it open until the build has ended";
              throw new ConfigException(
                  List.of(Diagnostic.error("missing-folder", folder.toString(), 0, message)));
            });
  }

  /**
   * Combines errors, so that one run reports those of all config files, though they are read at
   * different stages.
   */
  private static ConfigException joined(ConfigException first, List<Diagnostic> later) {
    List<Diagnostic> all = new ArrayList<>(first.diagnostics());
    all.addAll(later);
    return new ConfigException(all);
  }

  @Override
  public SourceProject parse(Project project) {
    List<Diagnostic> problems = new ArrayList<>();
    Configuration configuration = configure(project, problems);
    SourceList found = SourceList.of(project, configuration);
    problems.addAll(found.problems());
    ParsedSources sources =
        new ParsedSources(project, new CompiledLanguages(configuration), 0, workers, listener);
    try (CacheFolder cache = CacheFolder.none()) {
      sources.refresh(found.sources(), cache, true);
      SourceProject parsed = sources.load(cache, problems);
      parsed.diagnostics().forEach(listener::diagnostic);
      return parsed;
    }
  }

  Configuration configure(Project project, List<Diagnostic> problems) {
    requireOpen(project);
    Configuration configuration;
    try {
      configuration =
          Configuration.load(
              project, extensions.classLoader(), extensions.languages(), extensions.dialects());
    } catch (ConfigException wrong) {
      throw joined(wrong, Menu.problems(project));
    }
    extensions.requireOptions(project);
    problems.addAll(extensions.warnings());
    problems.addAll(configuration.warnings());
    project.discovery().ifPresent(discovery -> problems.addAll(discovery.diagnostics()));
    if (project.isApiOnly() && project.discovery().isEmpty()) {
      problems.addAll(DefaultTitle.problems(project, extensions.importers()));
    }
    Optional<ToolConfig> tool = toolConfig(project);
    tool.ifPresent(config -> problems.addAll(config.diagnostics()));
    return configuration.with(extensions.importers(), extensions.transformers(), tool.orElse(null));
  }

  @Override
  public Documentation resolve(ParsedProject parsed) {
    if (!(parsed instanceof SourceProject sources)) {
      throw new IllegalArgumentException("the project was not made by parsing");
    }
    LinkedProject linked = link(sources);
    List<Diagnostic> all = linked.diagnostics();
    all.subList(parsed.diagnostics().size(), all.size()).forEach(listener::diagnostic);
    return linked;
  }

  LinkedProject link(SourceProject sources) {
    requireOpen(sources.project());
    Workers.checkCancelled();
    Progress progress = new Progress(listener, Listener.Phase.RESOLVE, 1);
    LinkedProject linked = new LinkedProject(sources);
    progress.step();
    return linked;
  }

  @Override
  public BuildReport build(Documentation documentation, String format, Path folder) {
    LinkedProject linked = linked(documentation);
    requireOpen(linked.settings(), folder);
    Output output = Output.builder(format, folder).build();
    OutputRun.Result result =
        new OutputRun(
                linked,
                extensions.builder(format),
                extensions.builders(),
                output,
                workers,
                listener)
            .run();
    result.diagnostics().forEach(listener::diagnostic);
    List<Diagnostic> all = new ArrayList<>(linked.diagnostics());
    all.addAll(result.diagnostics());
    int pages = linked.pages().size();
    return new BuildResult(
        pages, linked.topicCount(), 0, result.written(), result.deleted(), List.copyOf(all));
  }

  @Override
  public Map<String, byte[]> render(Documentation documentation, OutputBuilder builder)
      throws IOException {
    return new PageRenderer(linked(documentation), builder, extensions.builders()).renderAll();
  }

  @Override
  public String fragment(
      ResolvedTopic topic, String format, Function<ResolvedTopic, Optional<String>> links) {
    return fragment(LinkedProject.holding(topic), Fragments.blocksOf(topic), format, links);
  }

  @Override
  public String fragment(
      Documentation documentation,
      List<Markup> blocks,
      String format,
      Function<ResolvedTopic, Optional<String>> links) {
    return new PageRenderer(linked(documentation), extensions.builder(format), List.of())
        .fragment(new Fragments(links).detach(blocks))
        .orElseThrow(
            () ->
                new ConfigException(
                    List.of(
                        Diagnostic.error(
                            "config", "", 0, "the format " + format + " has no fragments"))));
  }

  @Override
  public CheckReport check(Documentation documentation) {
    return Checker.check(linked(documentation), workers);
  }

  @Override
  public ApiVersion readApi(Path folder, String name) {
    Supplier<CompiledLanguages> syntaxes =
        () -> new CompiledLanguages(configure(Project.builder().build(), new ArrayList<>()));
    return new VersionFinder(this::discover, this::resolveQuietly, syntaxes).read(folder, name);
  }

  @Override
  public ApiVersion readApi(Project project) {
    return ApiSnapshot.of("now", resolveQuietly(project));
  }

  /**
   * Resolves a version without reporting to the listener, since most of its problems do not affect
   * a comparison.
   */
  private LinkedProject resolveQuietly(Project project) {
    Engine quiet = new Engine(extensions, workers, new Listener() {});
    return linked(quiet.resolve(quiet.parse(ApiSnapshot.withAllShown(project))));
  }

  @Override
  public BuildReport buildVersions(
      Path folder, List<String> versions, Output output, Function<Path, Project> settings) {
    BuildReport report = new VersionSites(this, folder, output, settings).build(versions);
    report.diagnostics().forEach(listener::diagnostic);
    return report;
  }

  @Override
  public Editor edit(Documentation documentation) {
    try {
      Class.forName("com.github.difflib.DiffUtils");
    } catch (ClassNotFoundException optional) {
      throw new IllegalStateException(
          "no editor: add dev.plaindoc:plaindoc-text at run time", optional);
    }
    return new SourceEditor(linked(documentation), extensions::builder);
  }

  private static LinkedProject linked(Documentation documentation) {
    if (!(documentation instanceof LinkedProject linked)) {
      throw new IllegalArgumentException("the documentation was not made by resolving");
    }
    requireOpen(linked.settings());
    return linked;
  }

  @Override
  public Workspace open(Project project) {
    return new OpenProject(this, project);
  }
}
