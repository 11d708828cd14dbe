package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.core.resolve.LinkedProject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the edits in one exported page into proposals. */
final class PageImport {
  private final LinkedProject project;
  private final CurrentSections current;
  private final String shownPath;
  private final Consumer<Diagnostic> problems;
  private final List<ReviewFile> proposals = new ArrayList<>();
  private String undone = "";
  private boolean allSaved = true;

  PageImport(
      LinkedProject project,
      CurrentSections current,
      String shownPath,
      Consumer<Diagnostic> problems) {
    this.project = project;
    this.current = current;
    this.shownPath = shownPath;
    this.problems = problems;
  }

  /**
   * Returns the proposals for the edited sections of a text.
   *
   * @param page the page that the text came from; null if its source is gone
   */
  List<ReviewFile> read(@Nullable Page page, String text, List<Section> sections)
      throws IOException {
    undone = text;
    for (Section section : sections) {
      try {
        if (section.isEdited()) {
          add(current.find(page, section), section);
        }
      } catch (EditException refused) {
        allSaved = false;
        warn(
            refused.isConflict() ? "conflict" : "not-importable",
            refused.getMessage()
                + "; both texts are kept, and this page is not rebuilt until you undo the edit or delete the page");
      }
    }
    return proposals;
  }

  private void add(CurrentSections.Match now, Section edited) throws IOException {
    ReviewFile proposal = now.propose(project, edited);
    if (proposal != null) {
      proposals.add(proposal);
      undone =
          edited.rawText().isEmpty()
              ? undone
              : undone.replace(edited.rawText(), now.section().rawText());
    } else if (now.isBaseOf(edited)) {
      warn(
          "not-importable",
          "the edit of "
              + now.topic().title()
              + " changes nothing that its comment holds, and will be undone");
    }
  }

  /** Returns whether no edit of a topic would be lost with the page. */
  boolean isComplete() {
    return allSaved;
  }

  /** Returns the page without the edits that have become proposals. */
  String undone() {
    return undone;
  }

  private void warn(String code, String message) {
    problems.accept(Diagnostic.warning(code, shownPath, 0, message));
  }
}
