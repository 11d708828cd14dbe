package dev.plaindoc.core.engine;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.build.OutputRun;
import dev.plaindoc.core.build.OutputState;
import dev.plaindoc.core.diff.RevisionCopy;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.version.Version;
import dev.plaindoc.core.version.VersionRecord;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run of {@code Plaindoc.buildVersions}. */
final class VersionSites {
  private final Engine engine;
  private final Path place;
  private final Checkout checkout;
  private final Output output;
  private final OutputBuilder builder;
  private final Function<Path, Project> settings;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int pages;
  private int topics;
  private int parsed;
  private int written;
  private int deleted;

  VersionSites(Engine engine, Path folder, Output output, Function<Path, Project> settings) {
    this.engine = new Engine(engine.extensions, engine.workers, new Listener() {});
    this.place = folder.toAbsolutePath().normalize();
    this.checkout =
        Checkout.around(place)
            .orElseThrow(() -> error(place.toString(), "it is in no git repository"));
    this.output = output;
    this.builder = engine.extensions.builder(output.format());
    this.settings = settings;
  }

  BuildReport build(List<String> revisions) {
    try {
      Map<Version, String> commits = commitsOf(revisions);
      VersionRecord before = null;
      for (Map.Entry<Version, String> version : commits.entrySet()) {
        before = update(version.getKey(), version.getValue(), before);
      }
      writeList(List.copyOf(commits.keySet()));
    } catch (IOException failure) {
      String message = "the versions cannot be built: " + ErrorMessages.of(failure);
      diagnostics.add(Diagnostic.error("output", output.folder().toString(), 0, message));
    }
    return new BuildResult(pages, topics, parsed, written, deleted, List.copyOf(diagnostics));
  }

  /** Returns the versions, oldest first. A wrong one is found before any is built. */
  private Map<Version, String> commitsOf(List<String> revisions) throws IOException {
    if (revisions.isEmpty()) {
      throw error("", "no version is named");
    }
    Map<Version, String> commits = new LinkedHashMap<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Version version : revisions.stream().distinct().map(Version::new).sorted().toList()) {
      if (!names.add(version.name())) {
        throw error(version.revision(), "another version has the folder " + version.name());
      }
      commits.put(
          version,
          version.isWorkTree()
              ? ""
              : checkout
                  .commitOf(version.revision())
                  .orElseThrow(() -> error(version.revision(), "there is no such git revision")));
    }
    return commits;
  }

  private VersionRecord update(Version version, String commit, @Nullable VersionRecord before)
      throws IOException {
    Path folder = output.folder().resolve(version.name());
    if (version.isWorkTree()) {
      return build(version, commit, settings.apply(place), before, problems -> problems);
    }
    VersionRecord kept = VersionRecord.read(folder).orElse(null);
    if (kept != null
        && kept.holdsFor(commit, before)
        && OutputState.isSettled(folder, builder.format())) {
      return kept;
    }
    try (RevisionCopy copy = new RevisionCopy(checkout, version.revision())) {
      try {
        Project project = withSourceLinks(copy.open(place, settings), copy.top(), commit);
        return build(version, commit, project, before, problems -> copy.named(mendable(problems)));
      } catch (ConfigException wrong) {
        throw new ConfigException(copy.named(wrong.diagnostics()));
      }
    }
  }

  /** Nobody can mend a comment in a tag, but should know if the site lacks something. */
  private static List<Diagnostic> mendable(List<Diagnostic> problems) {
    Set<String> losses = Set.of("failure", "too-large", "unreadable", "manifest", "kept-copy");
    return problems.stream()
        .filter(
            each -> each.severity() == Diagnostic.Severity.ERROR || losses.contains(each.code()))
        .toList();
  }

  private Project withSourceLinks(Project project, Path top, String commit) {
    UnaryOperator<String> templates = checkout.linkTemplates(commit).orElse(null);
    List<Input> inputs = new ArrayList<>();
    for (Input input : project.inputs()) {
      Path folder = input.folder().toAbsolutePath().normalize();
      inputs.add(
          templates == null || input.linkTemplate().isPresent() || !folder.startsWith(top)
              ? input
              : input.toBuilder()
                  .linkTemplate(
                      templates.apply(top.relativize(folder).toString().replace('\\', '/')))
                  .build());
    }
    return project.toBuilder().inputs(inputs).build();
  }

  private VersionRecord build(
      Version version,
      String commit,
      Project project,
      @Nullable VersionRecord before,
      UnaryOperator<List<Diagnostic>> shown)
      throws IOException {
    Path folder = output.folder().resolve(version.name());
    SourceProject sources = engine.parse(project);
    LinkedProject unlabelled = engine.link(sources);
    VersionRecord found = VersionRecord.of(version, commit, unlabelled, before);
    Project labelled =
        withOption(project.toBuilder().topicLabels(found.labels()), "version", version.name());
    LinkedProject linked =
        unlabelled.after(
            new SourceProject(
                labelled, sources.syntaxes(), sources.content(), sources.diagnostics()));
    pages += linked.pages().size();
    topics += linked.topicCount();
    parsed += sources.content().size();
    diagnostics.addAll(shown.apply(linked.diagnostics()));
    if (write(linked, folder, shown) && !version.isWorkTree()) {
      found.write(folder);
    }
    return found;
  }

  /**
   * Lets a format that can switch between versions write the list of them, beside their folders.
   */
  private void writeList(List<Version> versions) {
    if (builder.options().containsKey("versions")) {
      Version latest =
          versions.stream()
              .filter(Version::isRelease)
              .reduce((earlier, later) -> later)
              .orElse(versions.get(versions.size() - 1));
      List<String> names =
          versions.stream().map(each -> (each.equals(latest) ? "*" : "") + each.name()).toList();
      Project empty = withOption(Project.builder(), "versions", String.join(" ", names));
      write(engine.link(engine.parse(empty)), output.folder(), problems -> problems);
    }
  }

  private Project withOption(Project.Builder project, String name, String value) {
    return builder.options().containsKey(name)
        ? project.option(builder.format() + "." + name, value).build()
        : project.build();
  }

  private boolean write(LinkedProject linked, Path folder, UnaryOperator<List<Diagnostic>> shown) {
    Output there = Output.builder(output.format(), folder).site(output.site()).build();
    OutputRun.Result result =
        new OutputRun(
                linked,
                builder,
                engine.extensions.builders(),
                there,
                engine.workers,
                engine.listener)
            .run();
    written += result.written();
    deleted += result.deleted();
    diagnostics.addAll(shown.apply(result.diagnostics()));
    return result.whole();
  }

  private static ConfigException error(String name, String message) {
    return new ConfigException(List.of(Diagnostic.error("version", name, 0, message)));
  }
}
