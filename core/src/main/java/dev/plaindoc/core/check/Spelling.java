package dev.plaindoc.core.check;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.config.ConfigText;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one is nearest to. Thread-safe. */
final class Spelling {
  private final List<ResolvedTopic> topics = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final long[] letters;
  private final Map<String, List<ResolvedTopic>> answers = new ConcurrentHashMap<>();

  /**
   * Collects the names. No index is built, since most checks look up few names and an editor needs
   * the first answer quickly.
   */
  Spelling(List<Page> pages) {
    for (Page page : pages) {
      for (ResolvedTopic topic : page.topics()) {
        if (topic.isDeclared() || topic.isDocumented()) {
          add(topic);
          topic.entries().forEach(this::add);
        }
      }
    }
    letters = names.stream().mapToLong(Spelling::lettersOf).toArray();
  }

  private void add(ResolvedTopic topic) {
    topics.add(topic);
    names.add(Symbols.last(topic.symbol()));
  }

  private List<ResolvedTopic> nearestTopics(String word) {
    long own = lettersOf(word);
    // A quick filter: each typo changes the set of letters by at most two.
    int[] close =
        IntStream.range(0, letters.length)
            .filter(i -> Long.bitCount(letters[i] ^ own) <= 2 * slips(word))
            .toArray();
    String name = nearest(word, IntStream.of(close).mapToObj(names::get).distinct().toList());
    return IntStream.of(close)
        .filter(i -> names.get(i).equals(name))
        .mapToObj(topics::get)
        .toList();
  }

  /** Returns the set of a word's characters as bits, without regard to case. */
  private static long lettersOf(String word) {
    long letters = 0;
    for (int at = 0; at < word.length(); at++) {
      letters |= 1L << (Character.toLowerCase(word.charAt(at)) % Long.SIZE);
    }
    return letters;
  }

  /** Returns the edit distance that is tolerated for a word of this length. */
  private static int slips(String word) {
    return Math.min(2, word.length() / 4);
  }

  /** Returns the full name of the topic that a link most likely means. */
  @Nullable String nearest(List<String> link, ResolvedTopic from) {
    String last = Symbols.last(link);
    List<ResolvedTopic> near = new ArrayList<>(from.members());
    from.owner().ifPresent(owner -> near.addAll(owner.members()));
    String name = nearest(last, near.stream().map(topic -> Symbols.last(topic.symbol())).toList());
    List<ResolvedTopic> meant =
        answers.computeIfAbsent(name == null || link.size() > 1 ? last : name, this::nearestTopics);
    if (meant.isEmpty()) {
      return null;
    }
    String owner = link.size() > 1 ? link.get(link.size() - 2) : Symbols.last(from.scope());
    Comparator<ResolvedTopic> byOwner =
        Comparator.comparingInt(topic -> ConfigText.distance(owner, Symbols.last(topic.scope())));
    return String.join(".", Collections.min(meant, byOwner).symbol());
  }

  /** Returns the nearest of some words, if it is near enough to be a typo. */
  static @Nullable String nearest(String word, List<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    String nearest = null;
    int limit = slips(word);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= limit && sharesAnEnd(word, candidate)) {
        int distance = ConfigText.distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < limit || (distance == limit && nearest == null)) {
          nearest = candidate;
          limit = distance;
        }
      }
    }
    return nearest;
  }

  /** Words that differ at both ends are seldom meant for one another. */
  private static boolean sharesAnEnd(String one, String other) {
    return one.regionMatches(true, 0, other, 0, 1)
        || one.regionMatches(true, one.length() - 2, other, other.length() - 2, 2);
  }
}
