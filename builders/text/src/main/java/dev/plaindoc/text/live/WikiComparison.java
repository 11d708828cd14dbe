package dev.plaindoc.text.live;

import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.output.PageReader.Section;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The state of the project and of the wiki at the start of a push or pull.
 *
 * @param latest the last revision of each page that the project has, or that a push has made
 * @param pending the proposals that await a decision, by their ids
 */
record WikiComparison(
    WikiExport export,
    WikiPages pages,
    SortedMap<String, Revision> latest,
    Editor editor,
    Map<String, Proposal> pending,
    PulledEdits pulled) {

  /** Returns the text that a page should have; empty if the project no longer has it. */
  String wanted(String title) {
    return export.pages.getOrDefault(title, "");
  }

  /**
   * Returns the edits since the last push, up to a revision; empty if the page was never pushed.
   */
  Optional<EditedPage> edits(Revision revision) throws IOException {
    List<Revision> history = pages.sinceLastPush(revision);
    return history.isEmpty()
        ? Optional.empty()
        : Optional.of(new EditedPage(export.reader, history));
  }

  /** Returns the last push of a page, or the revision itself if there was none. */
  Revision lastPush(Revision latest) throws IOException {
    return latest.isPush()
        ? latest
        : pages.sinceLastPush(latest).stream().findFirst().orElse(latest);
  }

  /** Returns the change that a section calls for; nothing if the source says the same. */
  Optional<Proposal> propose(EditedPage page, Section section) throws IOException {
    return editor.proposeFromPage(
        export.builder, WikiExport.pathOf(page.title()), section, page.attribution(section));
  }
}
