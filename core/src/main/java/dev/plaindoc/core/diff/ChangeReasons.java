package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the ways in which one declaration differs, and the worst effect among them. */
final class ChangeReasons {
  private final Set<String> details = new LinkedHashSet<>();
  private Impact impact = Impact.COMPATIBLE;

  ChangeReasons add(Impact effect, String detail) {
    impact = effect.compareTo(impact) > 0 ? effect : impact;
    if (!detail.isEmpty()) {
      details.add(detail);
    }
    return this;
  }

  ChangeReasons add(boolean breaks, String detail) {
    return add(breaks ? Impact.BREAKING : Impact.COMPATIBLE, detail);
  }

  boolean isEmpty() {
    return details.isEmpty();
  }

  Impact impact() {
    return impact;
  }

  List<String> details() {
    return List.copyOf(details);
  }
}
