package dev.plaindoc.text.live;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.api.wiki.WikiReport;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns the edits in a wiki into proposals. It changes nothing in the wiki. */
final class Pull {
  private final WikiComparison comparison;
  private final PulledEdits pulled;
  private final boolean dryRun;
  private final TransferReport report = new TransferReport();

  Pull(WikiComparison comparison, boolean dryRun) {
    this.comparison = comparison;
    this.pulled = comparison.pulled();
    this.dryRun = dryRun;
  }

  WikiReport run() throws IOException {
    for (Revision revision : comparison.latest().values()) {
      EditedPage page = revision.isWholePush() ? null : comparison.edits(revision).orElse(null);
      if (page != null && !page.isAsPushed()) {
        pull(page);
      }
      if (!dryRun) {
        withdrawSettled(
            revision.title(),
            page == null ? List.of() : page.editedSections().stream().map(page::keyStart).toList());
      }
    }
    return report;
  }

  /**
   * Withdraws the proposals whose edits the wiki no longer has: their authors have undone them, or
   * they were decided in another checkout.
   *
   * @param edited the starts of the keys of the page's edited sections
   */
  private void withdrawSettled(String title, List<String> edited) throws IOException {
    Set<String> settled = new TreeSet<>(pulled.proposals(title, ""));
    edited.forEach(start -> pulled.proposals(title, start).forEach(settled::remove));
    for (String id : settled) {
      Proposal pending = comparison.pending().get(id);
      if (pending != null) {
        pending.reject();
        report.add(
            Diagnostic.note(
                "wiki",
                title,
                0,
                "the proposal "
                    + id
                    + " is withdrawn, since its edit is now only in the page's history"));
      }
    }
  }

  private void pull(EditedPage page) throws IOException {
    String title = page.title();
    for (Section section : page.editedSections()) {
      try {
        if (!pulled.has(title, page.key(section))) {
          pull(page, section);
        }
      } catch (EditException refused) {
        String code = refused.isConflict() ? "conflict" : "not-importable";
        warn(
            code,
            title,
            refused.getMessage() + "; the wiki keeps the edit by " + page.attribution(section));
      }
    }
    String wanted = comparison.wanted(title);
    if (page.hasNotes(wanted)) {
      warn(
          "not-importable",
          title,
          "text outside its topics cannot become a proposal; the wiki keeps the edit by "
              + page.attribution());
    } else if (page.editedSections().isEmpty()
        && page.hasOtherChanges(wanted)
        && !pulled.has(title, page.key())) {
      warn(
          "not-importable",
          title,
          "generated text was removed, and the next push restores it; the edit is by "
              + page.attribution());
    }
    if (!dryRun) {
      pulled.add(title, page.key(), PulledEdits.NO_PROPOSAL);
    }
  }

  /**
   * The proposal is saved before its edit counts as pulled, so a kill in between only repeats it.
   */
  private void pull(EditedPage page, Section section) throws IOException {
    Proposal proposal = comparison.propose(page, section).orElse(null);
    if (proposal != null) {
      report.add(dryRun ? proposal : comparison.editor().submit(proposal));
    }
    if (dryRun) {
      return;
    }
    String id = proposal == null ? PulledEdits.NO_PROPOSAL : proposal.id();
    List<String> earlier = pulled.proposals(page.title(), page.keyStart(section));
    pulled.remove(page.title(), page.keyStart(section));
    pulled.add(page.title(), page.key(section), id);
    // The new text of a section takes the place of its earlier ones.
    for (String outdated : earlier) {
      Proposal pending = comparison.pending().get(outdated);
      if (pending != null && !outdated.equals(id)) {
        pending.reject();
      }
    }
  }

  private void warn(String code, String title, String message) {
    report.add(Diagnostic.warning(code, title, 0, message));
  }
}
