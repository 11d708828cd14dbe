package dev.plaindoc.core.resolve;

import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names the places of topics on a page as Natural Docs 1.5 does, but each only once. */
final class Anchors {
  private Anchors() {}

  static void assign(List<LinkedTopic> topics) {
    Map<String, Integer> uses = new HashMap<>(topics.size() * 2);
    List<LinkedTopic> repeats = new ArrayList<>();
    // Inbound links lead to comments with headers, so those choose first.
    for (boolean headed : new boolean[] {true, false}) {
      for (LinkedTopic topic : topics) {
        if (topic.is(Trait.HEADED) == headed) {
          String anchor = plain(topic);
          topic.anchor = anchor;
          if (uses.putIfAbsent(anchor, 1) != null) {
            repeats.add(topic);
          }
        }
      }
    }
    for (LinkedTopic topic : repeats) {
      String plain = topic.anchor;
      String numbered;
      do {
        numbered = plain + "-" + uses.merge(plain, 1, Integer::sum);
      } while (uses.putIfAbsent(numbered, 1) != null);
      topic.anchor = numbered;
    }
  }

  private static String plain(LinkedTopic topic) {
    String name = String.join(".", topic.source.written().symbol());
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
