package dev.plaindoc.core.resolve.link;

import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.Comparator;

/**
 * A topic that a search has come upon, with how well it suits.
 *
 * @param fits whether it takes the parameters that were asked for, or can be a parent
 * @param ownLanguage whether the topic that asks could use it
 * @param wantedKind whether its comment has a header, where that is wanted
 * @param inReach whether its name means it in the module that asks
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
