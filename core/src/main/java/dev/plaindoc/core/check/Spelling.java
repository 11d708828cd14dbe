package dev.plaindoc.core.check;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.config.Words;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one is nearest to. Thread-safe. */
final class Spelling {
  private final Map<String, List<ResolvedTopic>> byName = new TreeMap<>();
  private final List<String> names;
  private final Map<String, Optional<String>> answers = new ConcurrentHashMap<>();

  Spelling(List<Page> pages) {
    for (Page page : pages) {
      for (ResolvedTopic topic : page.topics()) {
        if (topic.isDeclared() || topic.isDocumented()) {
          add(topic);
          topic.entries().forEach(this::add);
        }
      }
    }
    names = List.copyOf(byName.keySet());
  }

  private void add(ResolvedTopic topic) {
    byName.computeIfAbsent(Symbols.last(topic.symbol()), name -> new ArrayList<>(1)).add(topic);
  }

  /** Returns the full name of the topic that a link most likely means. */
  @Nullable String nearest(List<String> link, ResolvedTopic from) {
    String last = Symbols.last(link);
    List<ResolvedTopic> near = new ArrayList<>(from.members());
    from.owner().ifPresent(owner -> near.addAll(owner.members()));
    String name = nearest(last, near.stream().map(topic -> Symbols.last(topic.symbol())).toList());
    if (name == null || link.size() > 1) {
      name =
          answers
              .computeIfAbsent(last, key -> Optional.ofNullable(nearest(key, names)))
              .orElse(null);
    }
    List<ResolvedTopic> topics = name == null ? null : byName.get(name);
    if (topics == null) {
      return null;
    }
    String owner = link.size() > 1 ? link.get(link.size() - 2) : Symbols.last(from.scope());
    Comparator<ResolvedTopic> byOwner =
        Comparator.comparingInt(topic -> Words.distance(owner, Symbols.last(topic.scope())));
    return String.join(".", Collections.min(topics, byOwner).symbol());
  }

  /** Returns the nearest of some words, if it is near enough to be a slip of the pen. */
  static @Nullable String nearest(String word, List<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    String nearest = null;
    int limit = Math.min(2, word.length() / 4);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= limit && sharesAnEnd(word, candidate)) {
        int distance = Words.distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < limit || (distance == limit && nearest == null)) {
          nearest = candidate;
          limit = distance;
        }
      }
    }
    return nearest;
  }

  /** Spares most of a large project's names the comparison. */
  private static boolean sharesAnEnd(String one, String other) {
    return one.regionMatches(true, 0, other, 0, 1)
        || one.regionMatches(true, one.length() - 2, other, other.length() - 2, 2);
  }
}
