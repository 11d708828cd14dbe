package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.core.build.EditedPages;
import dev.plaindoc.core.encoding.Decoder;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Probe;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the edits in one exported page into proposals. */
final class PageImport {
  private final LinkedProject project;
  private final Page page;
  private final PageReader reader;
  private final EditedPages pages;
  private final Consumer<Diagnostic> problems;
  private final String path;
  private byte @Nullable [] content;
  private boolean allSaved = true;

  PageImport(
      LinkedProject project,
      Page page,
      PageReader reader,
      EditedPages pages,
      Consumer<Diagnostic> problems) {
    this.project = project;
    this.page = page;
    this.reader = reader;
    this.pages = pages;
    this.problems = problems;
    this.path = reader.path(page);
  }

  List<ReviewFile> read() throws IOException {
    byte[] bytes = pages.readIfChanged(path);
    content = bytes;
    if (bytes == null) {
      return List.of();
    }
    List<Section> edited =
        reader.read(Decoder.decode(bytes, null).text()).stream().filter(Section::isEdited).toList();
    if (edited.isEmpty()) {
      if (pages.isTracked(path)) {
        warn(
            "not-importable",
            "it was edited outside the text of its topics; that cannot be imported, and the next build will undo it");
      }
      return List.of();
    }
    Map<String, Section> current = new HashMap<>();
    reader
        .read(pages.render(page, path))
        .forEach(section -> current.put(section.anchor(), section));
    Map<String, ResolvedTopic> topics = new HashMap<>();
    page.topics().forEach(topic -> topics.put(topic.anchor(), topic));
    List<ReviewFile> proposals = new ArrayList<>();
    for (Section section : edited) {
      try {
        propose(topics.get(section.anchor()), current.get(section.anchor()), section, proposals);
      } catch (EditException refused) {
        allSaved = false;
        warn(
            refused.isConflict() ? "conflict" : "not-importable",
            refused.getMessage()
                + "; both texts are kept, and this page is not rebuilt until you delete it");
      }
    }
    return proposals;
  }

  private void propose(
      @Nullable ResolvedTopic topic,
      @Nullable Section now,
      Section edited,
      List<ReviewFile> proposals)
      throws IOException {
    if (topic == null || now == null) {
      throw new EditException("conflict: the source no longer has " + edited.anchor(), true);
    }
    PageEdit edit = new PageEdit(topic, now.body(), edited.body());
    OpenFile file = new OpenFile(project, new Probe(topic).file());
    String key = SourceEditor.keyOf(topic);
    if (edit.isEmpty(new OpenComment(file, key, 0).dialect())) {
      if (now.revision().equals(edited.revision())) {
        warn(
            "not-importable",
            "the edit of "
                + topic.title()
                + " changes nothing that its comment holds, and the next build will undo it");
      }
      return;
    }
    if (!now.revision().equals(edited.revision())) {
      throw SourceEditor.conflict(new OpenComment(file, key, 0));
    }
    proposals.add(edit.propose(file, key));
  }

  /** Lets builds overwrite the page again, once its proposals are saved. */
  void finish() throws IOException {
    if (content != null && allSaved) {
      pages.release(path, content);
    }
  }

  private void warn(String code, String message) {
    problems.accept(Diagnostic.warning(code, pages.shownPath(path), 0, message));
  }
}
