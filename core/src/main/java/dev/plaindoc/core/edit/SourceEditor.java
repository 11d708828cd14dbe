package dev.plaindoc.core.edit;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.edit.Attribution;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.core.build.OutputRun;
import dev.plaindoc.core.resolve.CheckQueries;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Overview;
import dev.plaindoc.core.topic.SourceTopic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Edits the comments behind a documentation. */
public final class SourceEditor implements Editor {

  private final LinkedProject project;
  private final Map<OutputBuilder, CurrentSections> sections = new HashMap<>();
  private final Function<String, OutputBuilder> builders;

  /** Prepares to edit, with a way to find the builder of a format. */
  public SourceEditor(LinkedProject project, Function<String, OutputBuilder> builders) {
    this.project = project;
    this.builders = builders;
  }

  static EditException conflict(OpenComment comment) {
    String place = comment.file.shownPath + ":" + comment.line();
    return new EditException(
        place
            + ": conflict: the comment of "
            + comment.topic().title()
            + " has changed since the edit was begun",
        true);
  }

  @Override
  public Editable open(ResolvedTopic topic) throws IOException {
    return new EditableTopic(project, topic);
  }

  @Override
  public Optional<Editable> reopen(String revision) throws IOException {
    Bookmark.Found found =
        EditableTopic.bookmarkIn(revision)
            .flatMap(mark -> mark.findIn(project.sources()))
            .orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    SourceTopic source = found.file().content().get(found.index());
    for (Page page : project.pagesOf(found.file().input(), found.file().path())) {
      for (ResolvedTopic topic : page.topics()) {
        if (new CheckQueries(topic).source().equals(source)) {
          return Optional.of(open(topic));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Editable> openOverview(String format) throws IOException {
    String name = builders.apply(format).format();
    Output output =
        project.settings().outputs().stream()
            .filter(other -> builders.apply(other.format()).format().equals(name))
            .findFirst()
            .orElse(Output.builder(name, Path.of("")).build());
    Path file = Overview.fileOf(project, OutputRun.site(project, output));
    return file == null || !Files.isRegularFile(file)
        ? Optional.empty()
        : Optional.of(new EditableOverview(project, file));
  }

  @Override
  public Text read(ResolvedTopic topic) throws IOException {
    return new EditableTopic(project, topic).first();
  }

  @Override
  public List<Markup> preview(ResolvedTopic topic, String text) throws IOException {
    Editable comments = open(topic);
    List<String> texts = new ArrayList<>(comments.texts().stream().map(Text::text).toList());
    texts.set(0, text);
    return comments.preview(texts);
  }

  @Override
  public Proposal propose(ResolvedTopic topic, String revision, String text) throws IOException {
    OpenComment comment = new EditableTopic(project, topic).first();
    if (!comment.revision().equals(revision)) {
      throw conflict(comment);
    }
    List<String> lines = comment.with(text);
    comment.file.requireSameCode(lines);
    ReviewFile content = ReviewFile.of(comment, lines);
    return new ProposedEdit(project, content.id(), content, null);
  }

  @Override
  public List<Proposal> importPages(String format, Path folder, Consumer<Diagnostic> problems)
      throws IOException {
    return new FolderImport(project, builders.apply(format), problems).run(folder);
  }

  @Override
  public synchronized Optional<Proposal> proposeFromPage(
      OutputBuilder format, String path, PageReader.Section edited, Attribution attribution)
      throws IOException {
    CurrentSections current =
        sections.computeIfAbsent(format, key -> new CurrentSections(project, key, readerOf(key)));
    return Optional.ofNullable(current.findAt(path, edited).propose(project, edited))
        .map(content -> new ProposedEdit(project, content.id(), content.with(attribution), null));
  }

  @Override
  public Proposal submit(Proposal proposal) throws IOException {
    return new ReviewFolder(project).save(new ReviewFile(proposal.diff()));
  }

  @Override
  public List<Proposal> pending() throws IOException {
    return new ReviewFolder(project).pending();
  }

  static PageReader readerOf(OutputBuilder builder) {
    return builder
        .reader()
        .orElseThrow(() -> wrong("", "pages in " + builder.format() + " cannot be read back"));
  }

  static ConfigException wrong(String file, String message) {
    return new ConfigException(List.of(Diagnostic.error("import", file, 0, message)));
  }
}
