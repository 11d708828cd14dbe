package dev.plaindoc.api.wiki;

import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import java.util.List;
import java.util.Map;

/** What a push or a pull did, or in a dry run would do. Immutable. */
public interface WikiReport {
  /** What a push made of a page or an image. */
  enum Outcome {
    /** It is new. */
    CREATED,
    /** It has new content. */
    UPDATED,
    /** The project no longer has it. It was deleted or, without the right to do so, emptied. */
    RETIRED,
    /** It was right already. */
    UNCHANGED,
    /** It was left as it is, and a diagnostic says why. */
    WAITING,
    /** The wiki refused it, and a diagnostic says why. */
    FAILED
  }

  /** Returns the outcome for each title, sorted; empty after a pull. */
  Map<String, Outcome> pages();

  /** Returns the proposals that are new; empty after a push. */
  List<Proposal> proposals();

  /** Returns the pages that wait, the conflicts, and what the wiki refused. */
  List<Diagnostic> diagnostics();
}
