package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Keeps the anchors of a page apart, and safe for HTML and URLs. */
final class UniqueAnchors {
  private UniqueAnchors() {}

  /** Returns the wanted anchor of each topic and of its entries, with a number on each repeat. */
  static List<String> of(List<TopicShape> topics, Function<TopicShape, String> wanted) {
    List<TopicShape> all = withEntries(topics);
    String[] anchors = new String[all.size()];
    Map<String, Integer> uses = new HashMap<>(anchors.length * 2);
    List<Integer> repeats = new ArrayList<>();
    // Topics with a header go first, so that existing links to a Natural Docs site keep their
    // targets.
    for (boolean headed : new boolean[] {true, false}) {
      for (int i = 0; i < anchors.length; i++) {
        if (all.get(i).is(Trait.HEADED) == headed) {
          anchors[i] = wanted.apply(all.get(i));
          if (uses.putIfAbsent(anchors[i], 1) != null) {
            repeats.add(i);
          }
        }
      }
    }
    for (int repeat : repeats) {
      String plain = anchors[repeat];
      do {
        anchors[repeat] = plain + "-" + uses.merge(plain, 1, Integer::sum);
      } while (uses.putIfAbsent(anchors[repeat], 1) != null);
    }
    return List.of(anchors);
  }

  /** Returns topics, each followed by its entries. */
  static List<TopicShape> withEntries(List<TopicShape> topics) {
    List<TopicShape> all = new ArrayList<>(topics.size());
    for (TopicShape topic : topics) {
      all.add(topic);
      if (!topic.entries().isEmpty()) {
        all.addAll(topic.entries());
      }
    }
    return all;
  }

  /** Returns a name with underscores for spaces, and without what would need escaping. */
  static String plain(String name) {
    int clean = 0;
    while (clean < name.length() && isKept(name.charAt(clean))) {
      clean++;
    }
    if (clean == name.length()) {
      return name.isEmpty() ? "_" : name;
    }
    StringBuilder anchor = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == ' ' || isKept(c)) {
        anchor.append(c == ' ' ? '_' : c);
      }
    }
    return anchor.isEmpty() ? "_" : anchor.toString();
  }

  private static boolean isKept(char c) {
    return c > '?' || (c > ' ' && "&\"<>%?".indexOf(c) < 0);
  }
}
