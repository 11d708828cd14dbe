package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.LinkedPage;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Overview;
import dev.plaindoc.core.track.Reads;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The {@link BuildContext} that a builder is given. It records which call writes which file. */
final class OutputContext implements BuildContext {
  private final LinkedProject documentation;
  private final Site site;
  private final List<OutputBuilder> formats;
  private final OutputFiles folder;
  private final List<Call> tasks = new ArrayList<>();
  private final Queue<Task> plans = new ConcurrentLinkedQueue<>();
  private final Map<Thread, List<WrittenFile>> writes = new ConcurrentHashMap<>();

  /** What was written or reported outside any call, by threads that the builder started itself. */
  private final Queue<WrittenFile> strayFiles = new ConcurrentLinkedQueue<>();

  private final Queue<Diagnostic> strayDiagnostics = new ConcurrentLinkedQueue<>();

  /**
   * A call of a builder.
   *
   * @param name is the same in every build for a call with the same arguments
   * @param file the source file that a failure is reported for
   */
  record Call(String name, String file, Task work) {}

  OutputContext(
      LinkedProject documentation, Site site, OutputFiles folder, List<OutputBuilder> formats) {
    this.formats = formats;
    this.documentation = documentation;
    this.site = site;
    this.folder = folder;
  }

  /** Makes a call, and returns what it read and wrote. */
  TaskRecord record(Task work) throws IOException {
    Reads reads = new Reads();
    List<WrittenFile> files = new ArrayList<>();
    Reads before = documentation.tracker().start(reads);
    writes.put(Thread.currentThread(), files);
    try {
      work.run();
      return TaskRecord.of(reads, files);
    } finally {
      writes.remove(Thread.currentThread());
      documentation.tracker().stop(before);
    }
  }

  synchronized List<Call> tasks() {
    return List.copyOf(tasks);
  }

  List<WrittenFile> strayFiles() {
    return List.copyOf(strayFiles);
  }

  List<Diagnostic> strayDiagnostics() {
    return List.copyOf(strayDiagnostics);
  }

  @Override
  public Documentation documentation() {
    return documentation;
  }

  @Override
  public Project project() {
    return documentation.settings();
  }

  @Override
  public Site site() {
    return site;
  }

  @Override
  public List<Markup> overview() {
    try {
      return Overview.of(documentation, site);
    } catch (IOException failure) {
      String message = "the home page cannot be read: " + ErrorMessages.of(failure);
      report(
          Diagnostic.warning(
              "unreadable", site.homePage().map(Path::toString).orElse("README"), 0, message));
      return List.of();
    }
  }

  @Override
  public Tokens tokenize(String code, String language) {
    return documentation.syntaxes().named(language).tokenize(code);
  }

  @Override
  public Optional<byte[]> read(Path file) throws IOException {
    return documentation.tracker().read(file);
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    note(folder.write(path, content));
  }

  @Override
  public void stream(String path, Content content) throws IOException {
    note(folder.stream(path, content));
  }

  private void note(WrittenFile file) {
    List<WrittenFile> files = writes.get(Thread.currentThread());
    (files == null ? strayFiles : files).add(file);
  }

  @Override
  public synchronized void task(String name, List<Page> pages, Task task) {
    long sum = 0;
    for (Page page : pages) {
      sum = Checksums.mix(sum, page instanceof LinkedPage linked ? linked.checksum() : 0);
    }
    tasks.add(new Call("task " + name + " " + sum, "", task));
  }

  @Override
  public void plan(Task planning) {
    plans.add(planning);
  }

  /** Lets the builder add the tasks that it has planned. */
  void runPlans() throws IOException {
    for (Task planning = plans.poll(); planning != null; planning = plans.poll()) {
      planning.run();
    }
  }

  @Override
  public Optional<Build> twins(String format, String extension) throws IOException {
    for (OutputBuilder builder : formats) {
      if (builder.format().equalsIgnoreCase(format)) {
        return builder.beginTwins(this, extension);
      }
    }
    return Optional.empty();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (!documentation.tracker().report(diagnostic)) {
      strayDiagnostics.add(diagnostic);
    }
  }
}
