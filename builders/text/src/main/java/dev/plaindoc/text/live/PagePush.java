package dev.plaindoc.text.live;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.api.wiki.WikiProvider.Settings;
import dev.plaindoc.api.wiki.WikiReport.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Brings the pages of a wiki up to date. Each is one edit on top of the revision that was examined.
 */
final class PagePush {
  static final String RETIRED = "This page is no longer part of the documentation.";

  private final ActionApi api;
  private final WikiSite site;
  private final WikiComparison comparison;
  private final Set<String> overwrite;
  private final boolean dryRun;
  private final boolean retireAll;
  private final TransferReport report;

  PagePush(
      ActionApi api,
      WikiSite site,
      WikiComparison comparison,
      Set<String> overwrite,
      Settings settings,
      TransferReport report) {
    this.api = api;
    this.site = site;
    this.comparison = comparison;
    this.overwrite = overwrite.stream().map(PagePush::folded).collect(Collectors.toSet());
    this.dryRun = settings.isDryRun();
    this.retireAll = settings.retiresAll();
    this.report = report;
  }

  private static String folded(String title) {
    return title.replace('_', ' ').strip().toLowerCase(Locale.ROOT);
  }

  /** Retires pages last, when nothing links to them any more. */
  void run(Listener listener) throws IOException {
    Set<String> titles = new LinkedHashSet<>(comparison.export().pages.keySet());
    titles.addAll(comparison.latest().keySet());
    int done = 0;
    for (String title : titles) {
      try {
        push(title);
      } catch (RefusedException refused) {
        if (refused.is(
            "permissiondenied", "writeapidenied", "blocked", "autoblocked", "readonly")) {
          throw refused;
        }
        report.fails(title, refused);
      }
      listener.progress(Listener.Phase.BUILD, ++done, titles.size());
    }
    if (!dryRun && report.pages().containsValue(Outcome.CREATED)) {
      refreshLinks();
    }
  }

  /**
   * A page that was rendered before its targets existed shows red links until the wiki's job queue
   * gets to it.
   */
  private void refreshLinks() throws IOException {
    // Wiki timestamps are whole seconds, and a purge skips pages rendered in the same second.
    Connection.sleep(Duration.ofSeconds(1).toMillis());
    try {
      api.list(Request.of("purge"), "purge", "titles", comparison.export().pages.keySet());
    } catch (RefusedException notAllowed) {
      // The job queue does the same, only later.
    }
  }

  private void push(String title) throws IOException {
    Revision latest = comparison.latest().get(title);
    String wanted = comparison.wanted(title);
    if (wanted.isEmpty()) {
      retire(requireNonNull(latest));
    } else if (latest == null) {
      save(title, wanted, 0, Outcome.CREATED);
    } else if (latest.isWholePush() && latest.has(wanted)) {
      report.add(title, Outcome.UNCHANGED);
      forgetEdits(title);
    } else if (mayReplace(latest)) {
      if (latest.has(wanted)) {
        report.add(title, Outcome.UNCHANGED);
      } else {
        save(title, wanted, latest.id(), Outcome.UPDATED);
      }
    }
  }

  /**
   * Blanks an obsolete page, and deletes it if the account may. Blanking comes first because an
   * edit detects a concurrent change, and a deletion does not.
   */
  private void retire(Revision latest) throws IOException {
    String title = latest.title();
    if (latest.has(RETIRED) && !(site.mayDelete && latest.isWholePush())) {
      return;
    }
    String owner = comparison.lastPush(latest).project();
    if (!retireAll && !owner.isEmpty() && !owner.equals(comparison.export().project)) {
      report.waits(
          title,
          "it was pushed for \""
              + owner
              + "\": give each project its own --prefix or, if this is that project, push with --retire-all");
      return;
    }
    boolean emptied =
        latest.has(RETIRED)
            || (mayReplace(latest) && save(title, RETIRED, latest.id(), Outcome.RETIRED));
    if (emptied && site.mayDelete) {
      report.add(title, Outcome.RETIRED);
      if (!dryRun) {
        delete(api, title);
      }
    }
  }

  /**
   * Deletes a page or a file. One that is gone already was deleted by a request whose answer was
   * lost.
   */
  static void delete(ActionApi api, String title) throws IOException {
    try {
      api.write(
          Request.of("delete")
              .with("title", title)
              .with("reason", "Plaindoc: no longer in the source"));
    } catch (RefusedException refused) {
      if (!refused.is("missingtitle")) {
        throw refused;
      }
    }
  }

  /** Returns whether a page may be overwritten. If not, reports why. */
  private boolean mayReplace(Revision latest) throws IOException {
    if (latest.isWholePush()) {
      return true;
    }
    EditedPage page = comparison.edits(latest).orElse(null);
    String reason =
        page == null
            ? "someone else made it: move it, or push under another prefix"
            : page.isAsPushed() ? "" : reasonToWait(page);
    if (!reason.isEmpty()) {
      report.waits(latest.title(), reason);
      if (page != null && !dryRun) {
        undoRejected(page, latest);
      }
    }
    return reason.isEmpty();
  }

  /**
   * Takes the rejected edits out of a page that has to wait. The wiki then holds the decision, and
   * no other checkout proposes them again.
   */
  private void undoRejected(EditedPage page, Revision latest) throws IOException {
    String title = page.title();
    String text = page.text();
    for (Section section : page.editedSections()) {
      List<String> proposals = comparison.pulled().proposals(title, page.key(section));
      if (!proposals.isEmpty()
          && proposals.stream().noneMatch(comparison.pending()::containsKey)
          && isProposable(page, section)) {
        text = text.replace(section.rawText(), page.asPushed(section));
      }
    }
    if (!text.equals(page.text())
        && edit(title, text, latest.id(), "Plaindoc: undo a rejected edit")
        && comparison.pulled().has(title, page.key())) {
      comparison.pulled().add(title, page.keyWith(text), PulledEdits.NO_PROPOSAL);
    }
  }

  private boolean isProposable(EditedPage page, Section section) throws IOException {
    try {
      return comparison.propose(page, section).isPresent();
    } catch (EditException conflict) {
      return false;
    }
  }

  /**
   * Returns why a page cannot be pushed yet, or an empty string if all its edits have been accepted
   * or rejected.
   */
  private String reasonToWait(EditedPage page) throws IOException {
    String title = page.title();
    boolean seen = comparison.pulled().has(title, page.key());
    if (seen && overwrite.contains(folded(title))) {
      return "";
    }
    String unseen = "it has an edit that is not pulled yet, by ";
    String way = ": undo it in the wiki, or push with --overwrite \"" + title + "\"";
    for (Section section : page.editedSections()) {
      List<String> proposals = comparison.pulled().proposals(title, page.key(section));
      if (proposals.isEmpty() && !isInSource(page, section)) {
        return seen
            ? "the edit of " + section.anchor() + " cannot become a proposal" + way
            : unseen + page.attribution(section);
      }
      for (String id : proposals) {
        if (comparison.pending().containsKey(id)) {
          return "the proposal " + id + " is not accepted or rejected yet";
        }
      }
    }
    String wanted = comparison.wanted(title);
    if (!seen && page.hasOtherChanges(wanted)) {
      return unseen + page.attribution();
    }
    return page.hasNotes(wanted) ? "it has text outside its topics" + way : "";
  }

  /**
   * Returns whether the source already has a section's edited text. A checkout that has never
   * pulled learns in this way that an edit was accepted.
   */
  private boolean isInSource(EditedPage page, Section section) throws IOException {
    try {
      return comparison.propose(page, section).isEmpty();
    } catch (EditException differs) {
      return false;
    }
  }

  /**
   * Returns whether the page now has the text, and nothing else.
   *
   * @param base 0 for a page that must not exist
   */
  private boolean save(String title, String text, long base, Outcome outcome) throws IOException {
    String signature = Revision.signature(site.prefix, title, text, base);
    if (!dryRun
        && !edit(title, text, base, Revision.summary(signature, comparison.export().project))) {
      report.waits(title, "someone edited it during the push; pull that edit");
      return false;
    }
    report.add(title, outcome);
    forgetEdits(title);
    return true;
  }

  private boolean edit(String title, String text, long base, String summary) throws IOException {
    Request request =
        Request.of("edit")
            .with("title", title)
            .with("text", text)
            .with("summary", summary)
            .with("bot", 1)
            .with("watchlist", "nochange");
    try {
      JsonValue edit =
          api.write(
                  base == 0
                      ? request.with("createonly", 1)
                      : request.with("baserevid", base).with("nocreate", 1))
              .get("edit");
      if (!edit.text("result").equals("Success")) {
        throw new RefusedException(
            String.join(", ", edit.names()), "An extension has stopped the edit.");
      }
      // Where edits do not overlap, the wiki merges them instead of refusing.
      if (!edit.has("nochange")) {
        return edit.number("oldrevid") == base;
      }
    } catch (RefusedException refused) {
      if (!refused.is("editconflict", "articleexists", "missingtitle", "pagedeleted")) {
        throw refused;
      }
    }
    // The other edit may be this very one, if its first answer was lost.
    return comparison
        .pages()
        .latest(title)
        .filter(now -> now.id() == base || now.has(text))
        .isPresent();
  }

  private void forgetEdits(String title) throws IOException {
    if (!dryRun) {
      comparison.pulled().remove(title, "");
    }
  }
}
