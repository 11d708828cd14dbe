package dev.plaindoc.core.resolve.link;

import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.Comparator;

/**
 * A topic that a search has found, with how well it matches.
 *
 * @param fits whether it takes the parameters that were asked for, or can be a parent
 * @param ownLanguage whether it is in a language that the linking topic can use
 * @param wantedKind whether its comment has a header, if the search prefers that
 * @param inReach whether the name is visible from the module of the linking topic
 */
record Candidate(
    TopicShape topic, boolean fits, boolean ownLanguage, boolean wantedKind, boolean inReach) {
  /** Orders what was found in different scopes. Among equals the nearer scope wins. */
  static final Comparator<Candidate> SUITABILITY =
      Comparator.comparing(Candidate::fits)
          .thenComparing(Candidate::ownLanguage)
          .thenComparing(Candidate::wantedKind)
          .thenComparing(Candidate::inReach);

  /** Returns whether no other scope could hold a better one. */
  boolean isIdeal() {
    return fits && ownLanguage && wantedKind && inReach;
  }
}
