package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Pairs the declarations that one name has in two versions. */
final class Overloads {
  /** Beyond this many pairs, the closest is not looked for. */
  private static final int MOST_PAIRS = 2500;

  /** One declaration in both versions. */
  record Pair(ApiDeclaration earlier, ApiDeclaration later) {}

  final List<Pair> pairs = new ArrayList<>(1);
  final List<ApiDeclaration> removed;
  final List<ApiDeclaration> added;

  private final NameIndex before;
  private final NameIndex after;

  Overloads(
      List<ApiDeclaration> earlier, NameIndex before, List<ApiDeclaration> later, NameIndex after) {
    this.removed = new ArrayList<>(earlier);
    this.added = new ArrayList<>(later);
    this.before = before;
    this.after = after;
  }

  /** Pairs the declarations that have the same parameter types, the closest matches first. */
  void pairEqual() {
    pairBy((declared, version) -> declared.topic().code() + declared.overloadKey());
    pairBy(Overloads::qualifiedKey);
    pairBy((declared, version) -> version.signatureOf(declared).overload(type -> type.key(false)));
    pairBy((declared, version) -> version.signatureOf(declared).overload(type -> type.erased("")));
    pairBy(
        (declared, version) -> {
          String root =
              Symbols.last(Symbols.parse(declared.topic().syntax().language().rootType()));
          return version.signatureOf(declared).overload(type -> type.erased(root));
        });
  }

  /** Two overloads may differ only in the package of a parameter's type. */
  private static String qualifiedKey(ApiDeclaration declared, NameIndex version) {
    ComparedSignature signature = version.signatureOf(declared);
    List<String> unknown =
        signature.written.names().stream()
            .map(TypeExpr::name)
            .filter(name -> name.contains(".") && !declared.targets().containsKey(name))
            .toList();
    return signature.overload(type -> type.key(true)) + unknown;
  }

  /** A declaration may be repeated, as in a header and its source, or under two conditions. */
  private void pairBy(BiFunction<ApiDeclaration, NameIndex, String> key) {
    if (removed.isEmpty() || added.isEmpty()) {
      return;
    }
    Map<String, Deque<ApiDeclaration>> waiting = new HashMap<>();
    added.forEach(
        later ->
            waiting
                .computeIfAbsent(key.apply(later, after), absent -> new ArrayDeque<>())
                .add(later));
    Set<ApiDeclaration> paired = new HashSet<>();
    for (ApiDeclaration earlier : removed) {
      Deque<ApiDeclaration> alike = waiting.get(key.apply(earlier, before));
      if (alike != null && !alike.isEmpty()) {
        ApiDeclaration later = alike.removeFirst();
        pairs.add(new Pair(earlier, later));
        paired.addAll(List.of(earlier, later));
      }
    }
    removed.removeAll(paired);
    added.removeAll(paired);
  }

  /** Drops the unpaired declarations that only repeat a paired one. */
  void dropRepeats() {
    if (!pairs.isEmpty() && !(removed.isEmpty() && added.isEmpty())) {
      Set<String> known = new HashSet<>();
      for (Pair pair : pairs) {
        known.add(qualifiedKey(pair.earlier, before));
        known.add(qualifiedKey(pair.later, after));
      }
      removed.removeIf(earlier -> known.contains(qualifiedKey(earlier, before)));
      added.removeIf(later -> known.contains(qualifiedKey(later, after)));
    }
  }

  /**
   * A model without types lists the implementation of overloads as the last of them, and in place
   * of a signature with the same parameter types.
   */
  void dropImplementation() {
    if (before.isTyped() || pairs.isEmpty() || pairs.size() + removed.size() == 1) {
      return;
    }
    List<ApiDeclaration> earlier = new ArrayList<>(removed);
    pairs.forEach(pair -> earlier.add(pair.earlier));
    ApiDeclaration last =
        Collections.max(earlier, Comparator.comparingInt(each -> each.topic().line()));
    if (!isTyped(last)
        && after.hasHiddenImplementation(pairs.get(0).later)
        && !before.hasHiddenImplementation(last)) {
      removed.remove(last);
      pairs.removeIf(pair -> pair.earlier.equals(last));
    }
  }

  /** Pairs the remaining declarations as changed ones. */
  void pairRest() {
    if (removed.size() == 1 && added.size() == 1 && (pairs.isEmpty() || isTyped(added.get(0)))) {
      pairs.add(new Pair(removed.remove(0), added.remove(0)));
    } else if (!removed.isEmpty() && !isTyped(removed.get(0))) {
      pairClosest();
    }
  }

  private static boolean isTyped(ApiDeclaration declared) {
    return declared.rules().callChecking() == CallChecking.TYPES;
  }

  private record Match(Pair pair, ChangeReasons reasons) {}

  /**
   * Where overloads are only signatures of one function, an old one lives on in any that takes its
   * calls. The best matches are made first.
   */
  private void pairClosest() {
    List<ApiDeclaration> candidates = new ArrayList<>(added);
    pairs.forEach(pair -> candidates.add(pair.later));
    List<Match> matches = new ArrayList<>();
    for (ApiDeclaration earlier :
        removed.size() * candidates.size() > MOST_PAIRS ? List.<ApiDeclaration>of() : removed) {
      for (ApiDeclaration later : candidates) {
        matches.add(
            new Match(
                new Pair(earlier, later), DeclarationChanges.find(earlier, before, later, after)));
      }
    }
    matches.sort(
        Comparator.<Match, Impact>comparing(match -> match.reasons.impact())
            .thenComparing(match -> !added.contains(match.pair.later))
            .thenComparing(match -> match.reasons.details().size()));
    for (Match match : matches) {
      boolean free = added.contains(match.pair.later);
      if ((free || match.reasons.impact() == Impact.COMPATIBLE)
          && removed.remove(match.pair.earlier)) {
        pairs.add(match.pair);
        added.remove(match.pair.later);
      }
    }
  }
}
