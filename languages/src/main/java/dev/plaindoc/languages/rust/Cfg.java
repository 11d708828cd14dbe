package dev.plaindoc.languages.rust;

import dev.plaindoc.languages.manifest.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Decides {@code cfg} predicates as docs.rs does: for Linux, with {@code doc} and {@code docsrs}
 * set. What could hold in another build is unknown, and its item is shown with a label.
 *
 * @param features those that are on
 * @param complete whether the manifest tells docs.rs its features, so that all others are off
 * @param flags what the manifest has docs.rs set with {@code --cfg}
 */
record Cfg(Set<String> features, boolean complete, Set<String> flags) {
  static final Cfg UNKNOWN = new Cfg(Set.of(), false, Set.of());

  private static final Pattern TOKEN = Pattern.compile("\\w++(?:\\s*+=\\s*+\"[^\"]*+\")?|[()]");
  private static final Set<String> SET =
      Set.of(
          "doc docsrs unix debug_assertions target_family=unix target_os=linux target_env=gnu target_arch=x86_64 target_endian=little target_pointer_width=64 panic=unwind"
              .split(" "));
  private static final Set<String> UNSET =
      Set.of("test", "doctest", "fuzzing", "loom", "miri", "kani", "coverage");
  private static final int MOST_TOKENS = 500;

  /** How far a predicate holds, from least to most. */
  enum Truth {
    NEVER,
    ELSEWHERE,
    HERE,
    ALWAYS
  }

  /** Reads a package's features, and what it tells docs.rs. */
  static Cfg of(Value toml) {
    Value docs =
        toml.get("package", "metadata", "docs", "rs")
            .or(toml.get("package", "metadata", "docs.rs"));
    Deque<String> pending = new ArrayDeque<>(docs.get("features").texts());
    if (!docs.get("no-default-features").flag(false)) {
      pending.add("default");
    }
    if (docs.get("all-features").flag(false)) {
      pending.add("*");
    }
    Set<String> features = new HashSet<>();
    while (!pending.isEmpty()) {
      String feature = pending.pop().replaceFirst("/.*", "");
      if (features.add(feature)) {
        pending.addAll(toml.get("features", feature).texts());
      }
    }
    Set<String> flags = new HashSet<>();
    for (String key : List.of("rustc-args", "rustdoc-args")) {
      docs.get(key).texts().forEach(word -> flags.add(word.replaceFirst("^--cfg[= ]", "")));
    }
    return new Cfg(features, docs.get("features").exists(), flags);
  }

  /** Returns how far all of some predicates hold, each as {@code cfg(...)}. */
  Truth of(List<String> predicates) {
    return predicates.isEmpty()
        ? Truth.ALWAYS
        : all(
            new ArrayDeque<>(
                TOKEN
                    .matcher(String.join(" ", predicates))
                    .results()
                    .map(MatchResult::group)
                    .limit(MOST_TOKENS)
                    .toList()),
            false);
  }

  private Truth all(Deque<String> tokens, boolean any) {
    List<Truth> values = new ArrayList<>(List.of(any ? Truth.NEVER : Truth.ALWAYS));
    for (String word = tokens.poll(); word != null && !word.equals(")"); word = tokens.poll()) {
      if ("(".equals(tokens.peek())) {
        tokens.pop();
        Truth inner = all(tokens, word.equals("any"));
        values.add(
            word.equals("not") ? Truth.values()[Truth.ALWAYS.ordinal() - inner.ordinal()] : inner);
      } else {
        values.add(atom(word.replaceAll("[\\s\"]", "")));
      }
    }
    return any ? Collections.max(values) : Collections.min(values);
  }

  private Truth atom(String name) {
    if (name.startsWith("feature=")) {
      boolean on = features.contains("*") || features.contains(name.substring("feature=".length()));
      return on ? Truth.ALWAYS : complete ? Truth.NEVER : Truth.ELSEWHERE;
    }
    return (SET.contains(name) || flags.contains(name) || name.startsWith("target_has_atomic"))
        ? Truth.ALWAYS
        : UNSET.contains(name) ? Truth.NEVER : Truth.ELSEWHERE;
  }
}
