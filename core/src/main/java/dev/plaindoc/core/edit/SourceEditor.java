package dev.plaindoc.core.edit;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.parse.Anatomy;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Probe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Edits the comments behind a documentation. */
public final class SourceEditor implements Editor {

  private final LinkedProject project;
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

  static String keyOf(ResolvedTopic topic) throws EditException {
    int index = topic.page().topics().indexOf(topic);
    if (index < 0) {
      throw new EditException(topic.title() + " is an entry of a list; edit the list", false);
    }
    return OpenFile.keys(new Probe(topic).file()).get(index);
  }

  private OpenComment open(ResolvedTopic topic) throws IOException {
    return new OpenComment(new OpenFile(project, new Probe(topic).file()), keyOf(topic), 0);
  }

  @Override
  public Text read(ResolvedTopic topic) throws IOException {
    return open(topic);
  }

  @Override
  public List<Markup> preview(ResolvedTopic topic, String text) throws IOException {
    OpenComment comment = open(topic);
    Anatomy changed = comment.file.parse(comment.with(text));
    int index = changed == null ? -1 : OpenFile.keys(changed.file()).indexOf(comment.key);
    return changed == null || index < 0
        ? List.of()
        : new Probe(topic).resolve(changed.file().content().get(index).body());
  }

  @Override
  public Proposal propose(ResolvedTopic topic, String revision, String text) throws IOException {
    OpenComment comment = open(topic);
    if (!comment.revision().equals(revision)) {
      throw conflict(comment);
    }
    List<String> lines = comment.with(text);
    comment.file.requireSameCode(lines);
    ReviewFile content = ReviewFile.of(comment, 0, lines);
    return new Change(project, content.id(), content, null);
  }

  @Override
  public List<Proposal> importPages(String format, Path folder, Consumer<Diagnostic> problems)
      throws IOException {
    return new FolderImport(project, builders.apply(format), problems).run(folder);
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
