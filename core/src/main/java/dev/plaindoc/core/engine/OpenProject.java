package dev.plaindoc.core.engine;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.build.OutputRun;
import dev.plaindoc.core.cache.CacheFolder;
import dev.plaindoc.core.cache.ParsedSources;
import dev.plaindoc.core.check.Checker;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.config.OtherSites;
import dev.plaindoc.core.config.StarterFiles;
import dev.plaindoc.core.discover.DefaultTitle;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.SourcePositions;
import dev.plaindoc.core.source.FileGate;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.source.SourceList;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Workspace}: a project that is rebuilt incrementally. */
final class OpenProject implements Workspace {
  private final Engine engine;
  private final Project project;
  private final List<KeptOutput> outputs = new ArrayList<>();
  private final long code;
  private final EditorBuffers buffers;

  /** The checksum of all that the saved files in {@link #buffers} were parsed and linked from. */
  private long buffersFrom;

  private @Nullable Setup setup;
  private @Nullable SourceList lastFound;

  /** The documentation of the last build. */
  private @Nullable LinkedProject lastLinked;

  /** The checksum of the menu file and inventories that {@link #lastLinked} was made from. */
  private long linkedFrom;

  /**
   * The configuration, and the parsed sources that depend on it.
   *
   * @param files the checksum of the config files
   */
  private record Setup(
      long files, Configuration configuration, List<Diagnostic> problems, ParsedSources sources) {}

  /** What a run must redo even if nothing has changed. */
  private enum Redo {
    NOTHING,
    OUTPUT,
    ALL
  }

  OpenProject(Engine engine, Project project) {
    Engine.requireOpen(project);
    this.engine = engine;
    this.project = project;
    this.buffers = new EditorBuffers(project, engine);
    for (Output output : project.outputs()) {
      outputs.add(new KeptOutput(output, engine.extensions));
    }
    code = CacheKeys.ofCode(engine.extensions.readers());
  }

  @Override
  public BuildReport update() {
    return run(Redo.NOTHING, null);
  }

  @Override
  public BuildReport update(Collection<Path> changed) {
    return run(Redo.NOTHING, changed);
  }

  @Override
  public BuildReport rebuild() {
    return run(Redo.ALL, null);
  }

  @Override
  public BuildReport rebuildOutput() {
    return run(Redo.OUTPUT, null);
  }

  @Override
  public synchronized LinkedProject documentation() {
    Setup current = configure();
    List<Diagnostic> problems = new ArrayList<>(current.problems);
    ParsedSources parsed = current.sources;
    List<Source> found = find(current.configuration, null, problems);
    try (CacheFolder cache = CacheFolder.open(project, engine.listener)) {
      long content = Checksums.mix(parsed.refresh(found, cache, false), problems.hashCode());
      long from = Checksums.mix(content, Checksums.mix(Menu.checksumOf(project), inventories()));
      if (from != buffersFrom || !buffers.hasSavedFiles()) {
        buffers.reset(parsed.load(cache, problems));
        buffersFrom = from;
      }
      return buffers.documentation();
    }
  }

  @Override
  public synchronized void setUnsavedText(Path file, String text) {
    buffers.set(file, text);
  }

  @Override
  public synchronized void dropUnsavedText(Path file) {
    buffers.set(file, null);
    // The text may have been saved.
    buffers.reset(null);
  }

  @Override
  public synchronized Optional<ResolvedTopic> topicAt(Path file, int line) {
    return positionsIn(file).flatMap(positions -> positions.topicAt(line));
  }

  @Override
  public synchronized Optional<Markup> linkAt(Path file, int line, int column) {
    return positionsIn(file).flatMap(positions -> positions.linkAt(line, column));
  }

  private Optional<SourcePositions> positionsIn(Path file) {
    LinkedProject linked = known();
    int position = buffers.positionOf(file);
    return position < 0 ? Optional.empty() : Optional.of(linked.positionsIn(position));
  }

  @Override
  public synchronized List<Diagnostic> check(Path file) {
    LinkedProject linked = known();
    Source source = buffers.sourceAt(file);
    return source == null ? List.of() : Checker.checkSource(linked, source.input(), source.path());
  }

  /** Returns the documentation, and reads the saved files only if no parse of them is at hand. */
  private LinkedProject known() {
    return buffers.hasSavedFiles() ? buffers.documentation() : documentation();
  }

  private synchronized BuildReport run(Redo redo, @Nullable Collection<Path> changed) {
    // Forget the file list now: if this update fails, the next must scan the folders again.
    SourceList known = lastFound;
    lastFound = null;
    if (setup == null) {
      outputs.forEach(kept -> engine.workers.inBackground(kept.builder::warmUp));
    }
    ParsedSources earlier = setup == null ? null : setup.sources;
    Setup current = configure();
    List<Diagnostic> problems = new ArrayList<>(current.problems);
    ParsedSources parsed = current.sources;
    SourceList updated =
        known != null && changed != null && parsed.equals(earlier)
            ? known.after(project, changed)
            : null;
    List<Source> found = find(current.configuration, updated, problems);
    try (CacheFolder cache = CacheFolder.open(project, engine.listener)) {
      long content = parsed.refresh(found, cache, redo == Redo.ALL);
      content = Checksums.mix(content, problems.hashCode());
      long inventories = inventories();
      for (KeptOutput kept : outputs) {
        long key =
            CacheKeys.ofBuilding(project, kept.output, kept.builderCode, parsed.key(), inventories);
        kept.inspect(
            cache,
            key,
            redo != Redo.NOTHING,
            changed != null,
            new FileGate(project),
            engine.workers);
        String title = kept.defaultTitle();
        if (updated == null
            && !title.isEmpty()
            && !title.equals(DefaultTitle.of(project, current.configuration.importers()))) {
          kept.distrust();
          lastLinked = null;
        }
      }
      long menu = Menu.checksumOf(project);
      BuildResult report = unchanged(Checksums.mix(content, menu), parsed);
      if (report == null) {
        buffers.reset(null);
        report = build(parsed.load(cache, problems), content, menu, cache, parsed.parsedCount());
      }
      report.diagnostics().forEach(engine.listener::diagnostic);
      return report;
    }
  }

  private long inventories() {
    return CacheKeys.ofInventories(project, new OtherSites(engine.extensions.importers()));
  }

  private List<Source> find(
      Configuration configuration, @Nullable SourceList known, List<Diagnostic> problems) {
    SourceList found = known != null ? known : SourceList.of(project, configuration);
    lastFound = found;
    problems.addAll(found.problems());
    return found.sources();
  }

  /**
   * Resolves a parse, or keeps the last model if only comments have changed, as with most edits.
   */
  private LinkedProject link(SourceProject parsed, long from) {
    LinkedProject last = lastLinked;
    lastLinked = null;
    if (last != null
        && linkedFrom == from
        && last.menuFile().warnings().isEmpty()
        && last.hasShapeOf(parsed)) {
      return last.after(parsed);
    }
    return engine.link(parsed);
  }

  private Setup configure() {
    Engine.requireOpen(project);
    long files = CacheKeys.ofConfiguration(project, engine.toolConfig(project));
    if (setup != null && setup.files == files) {
      return setup;
    }
    List<Diagnostic> problems = new ArrayList<>();
    Configuration configuration = engine.configure(project, problems);
    long key = CacheKeys.ofParsing(project, configuration, code);
    ParsedSources sources =
        setup != null && setup.sources.key() == key
            ? setup.sources
            : new ParsedSources(
                project,
                new CompiledLanguages(configuration),
                key,
                engine.workers,
                engine.listener);
    // A file that changed while it was read must be read again.
    boolean steady = files == CacheKeys.ofConfiguration(project, engine.toolConfig(project));
    setup = new Setup(steady ? files : ~files, configuration, problems, sources);
    return setup;
  }

  /** Returns the report if every output is up to date, and otherwise null. */
  private @Nullable BuildResult unchanged(long inputChecksum, ParsedSources parsed) {
    KeptOutput.Summary summary = null;
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    for (KeptOutput kept : outputs) {
      summary = kept.ifCurrent(inputChecksum);
      if (summary == null) {
        return null;
      }
      diagnostics.addAll(summary.diagnostics());
      diagnostics.addAll(kept.diagnostics());
    }
    return summary == null
        ? null
        : new BuildResult(
            summary.pages(),
            summary.topics(),
            parsed.parsedCount(),
            0,
            0,
            List.copyOf(diagnostics));
  }

  /**
   * Builds the outputs that are out of date. Checksums are taken before their files are read, so
   * the next run notices an edit made during this one.
   */
  private BuildResult build(
      SourceProject parsed, long content, long menu, CacheFolder cache, int parsedCount) {
    long inventories = inventories();
    LinkedProject linked = link(parsed, Checksums.mix(menu, inventories));
    Set<Diagnostic> diagnostics = new LinkedHashSet<>(linked.diagnostics());
    OptionalLong savedMenu =
        linked.isRevised() ? OptionalLong.of(menu) : saveProjectFiles(linked, menu, diagnostics);
    if (savedMenu.isPresent()) {
      lastLinked = linked;
      linkedFrom = Checksums.mix(savedMenu.getAsLong(), inventories);
    }
    long inputChecksum = Checksums.mix(content, savedMenu.orElse(menu));
    int written = 0;
    int deleted = 0;
    for (KeptOutput kept : outputs) {
      if (kept.ifCurrent(inputChecksum) != null) {
        diagnostics.addAll(kept.diagnostics());
      } else {
        OutputRun.Result result = kept.build(linked, inputChecksum, cache, engine);
        written += result.written();
        deleted += result.deleted();
        diagnostics.addAll(result.diagnostics());
      }
    }
    cache.problem().ifPresent(diagnostics::add);
    return new BuildResult(
        linked.pages().size(),
        linked.topicCount(),
        parsedCount,
        written,
        deleted,
        List.copyOf(diagnostics));
  }

  /**
   * Writes the starter files and the menu, and returns the menu's checksum, or empty on failure.
   */
  private OptionalLong saveProjectFiles(
      LinkedProject linked, long menu, Set<Diagnostic> diagnostics) {
    Path folder = project.projectFolder().orElse(null);
    if (project.isProjectFolderReadOnly()) {
      return OptionalLong.of(menu);
    }
    try {
      if (folder != null) {
        StarterFiles.write(folder);
      }
      return OptionalLong.of(linked.menuFile().save());
    } catch (IOException failure) {
      String message = "the project's files cannot be updated: " + ErrorMessages.of(failure);
      diagnostics.add(Diagnostic.warning("project", String.valueOf(folder), 0, message));
      return OptionalLong.empty();
    }
  }
}
