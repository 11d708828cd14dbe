package dev.plaindoc.text.live;

import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.wiki.WikiReport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects what a push or a pull does, and is not changed once it is handed out. */
final class TransferReport implements WikiReport {
  private final SortedMap<String, Outcome> pages = new TreeMap<>();
  private final List<Proposal> proposals = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  void add(String title, Outcome outcome) {
    pages.put(title, outcome);
  }

  void add(Proposal proposal) {
    proposals.add(proposal);
  }

  void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  void waits(String title, String reason) {
    add(title, Outcome.WAITING);
    add(Diagnostic.warning("wiki-waits", title, 0, "waits, since " + reason));
  }

  void fails(String title, RefusedException refused) {
    add(title, Outcome.FAILED);
    add(Diagnostic.error("wiki-refused", title, 0, "the wiki refuses it: " + refused.getMessage()));
  }

  @Override
  public Map<String, Outcome> pages() {
    return Collections.unmodifiableMap(pages);
  }

  @Override
  public List<Proposal> proposals() {
    return Collections.unmodifiableList(proposals);
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }
}
