package dev.plaindoc.core.diff;

import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.TopicType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Pairs the declarations that one name has in two versions. */
final class Overloads {
  private static final Pattern QUALIFIER = Pattern.compile("\\b\\w++\\.(?=\\w)");

  /** One declaration in both versions. */
  record Pair(ApiDeclaration earlier, ApiDeclaration later) {}

  final List<Pair> pairs = new ArrayList<>(1);
  final List<ApiDeclaration> removed;
  final List<ApiDeclaration> added;

  private final @Nullable ApiDeclaration oldOwner;
  private final @Nullable ApiDeclaration newOwner;

  Overloads(
      List<ApiDeclaration> earlier,
      @Nullable ApiDeclaration oldOwner,
      List<ApiDeclaration> later,
      @Nullable ApiDeclaration newOwner) {
    this.removed = new ArrayList<>(earlier);
    this.added = new ArrayList<>(later);
    this.oldOwner = oldOwner;
    this.newOwner = newOwner;
  }

  /** Pairs the declarations that have the same parameter types, the closest matches first. */
  void pairEqual() {
    pairBy((declared, owner) -> declared.topic().code() + declared.overloadKey());
    pairBy(Overloads::qualifiedKey);
    pairBy((declared, owner) -> key(declared, owner, false));
    pairBy((declared, owner) -> key(declared, owner, true));
    pairBy((declared, owner) -> key(declared, owner, true).replaceAll("#\\d+", "Object"));
  }

  /** Two overloads may differ only in the package of a parameter's type. */
  private static String qualifiedKey(ApiDeclaration declared, @Nullable ApiDeclaration owner) {
    StringBuilder key = new StringBuilder(key(declared, owner, false));
    for (Parameter parameter : declared.parameters()) {
      QUALIFIER.matcher(parameter.type().orElse("")).results().forEach(q -> key.append(q.group()));
    }
    return key.toString();
  }

  static String key(ApiDeclaration declared, @Nullable ApiDeclaration owner, boolean erased) {
    return declared.is(TopicType.Role.CALLABLE)
        + new PrototypeParts(declared, owner).overload(erased);
  }

  /** A declaration may be repeated, as in a header and its source, or under two conditions. */
  private void pairBy(BiFunction<ApiDeclaration, @Nullable ApiDeclaration, String> key) {
    if (removed.isEmpty() || added.isEmpty()) {
      return;
    }
    Map<String, Deque<ApiDeclaration>> waiting = new HashMap<>();
    added.forEach(
        later ->
            waiting
                .computeIfAbsent(key.apply(later, newOwner), absent -> new ArrayDeque<>())
                .add(later));
    Set<ApiDeclaration> paired = new HashSet<>();
    for (ApiDeclaration earlier : removed) {
      Deque<ApiDeclaration> alike = waiting.get(key.apply(earlier, oldOwner));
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
        known.add(qualifiedKey(pair.earlier, oldOwner));
        known.add(qualifiedKey(pair.later, newOwner));
      }
      removed.removeIf(earlier -> known.contains(qualifiedKey(earlier, oldOwner)));
      added.removeIf(later -> known.contains(qualifiedKey(later, newOwner)));
    }
  }

  /**
   * Pairs the remaining declarations as changed ones, where there is no doubt which became which.
   */
  void pairRest() {
    boolean overloaded =
        !added.isEmpty() && added.get(0).rules().callChecking() == CallChecking.TYPES;
    boolean single = removed.size() == 1 && added.size() == 1;
    while (!removed.isEmpty() && !added.isEmpty() && (single || !overloaded)) {
      // Where overloads are only signatures of one function, its implementation comes last.
      pairs.add(new Pair(removed.remove(removed.size() - 1), added.remove(added.size() - 1)));
    }
  }
}
