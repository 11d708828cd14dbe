package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Orders the topics of a file that has no headers, and so no order chosen by its author: each type
 * is followed by its own members, grouped by kind, and then by its nested types.
 */
final class MemberOrder {
  private MemberOrder() {}

  static List<TopicDraft> gather(List<TopicDraft> topics) {
    Map<List<String>, List<TopicDraft>> members = new HashMap<>();
    for (TopicDraft topic : topics) {
      if (holdsOthers(topic)) {
        members.putIfAbsent(topic.name.symbol(), new ArrayList<>());
      }
    }
    List<TopicDraft> top = new ArrayList<>();
    for (TopicDraft topic : topics) {
      boolean inner = topic.name.scope().size() < topic.name.symbol().size();
      (inner ? members.getOrDefault(topic.name.scope(), top) : top).add(topic);
    }
    List<TopicDraft> ordered = new ArrayList<>(topics.size());
    Deque<TopicDraft> pending = new ArrayDeque<>();
    place(top, ordered, pending);
    while (!pending.isEmpty()) {
      TopicDraft container = pending.removeFirst();
      ordered.add(container);
      place(
          requireNonNullElse(members.remove(container.name.symbol()), List.of()), ordered, pending);
    }
    return ordered;
  }

  private static boolean holdsOthers(TopicDraft topic) {
    return (topic.is(Trait.CONTAINER) || topic.startsScope()) && !topic.is(Role.FILE);
  }

  /** The values of an enumeration stay with it, even where they are not in its scope. */
  private static boolean followsItsType(TopicDraft topic, @Nullable TopicDraft previous) {
    return previous != null
        && topic.is(Role.CONSTANT)
        && !topic.grouping.related().isEmpty()
        && topic.grouping.related().equals(String.join(".", previous.name.symbol()));
  }

  private static void place(
      List<TopicDraft> siblings, List<TopicDraft> ordered, Deque<TopicDraft> pending) {
    Map<List<String>, Map<TopicType, List<TopicDraft>>> leaves = new LinkedHashMap<>();
    List<TopicDraft> containers = new ArrayList<>();
    TopicDraft previous = null;
    Map<TopicDraft, List<TopicDraft>> underHeadings = new LinkedHashMap<>();
    for (TopicDraft topic : siblings) {
      if (holdsOthers(topic)) {
        containers.add(topic);
      } else if (topic.is(Role.GROUP) || underHeadings.containsKey(topic.memberGroup)) {
        underHeadings
            .computeIfAbsent(
                topic.is(Role.GROUP) ? topic : topic.memberGroup, heading -> new ArrayList<>())
            .add(topic);
      } else if (topic.isProse()) {
        // Further down, it would seem to belong to the group before it.
        ordered.add(topic);
      } else {
        leaves
            .computeIfAbsent(topic.name.scope(), scope -> new LinkedHashMap<>())
            .computeIfAbsent(
                followsItsType(topic, previous) ? requireNonNull(previous).type : topic.type,
                type -> new ArrayList<>())
            .add(topic);
        previous = followsItsType(topic, previous) ? previous : topic;
      }
    }
    leaves.values().forEach(byType -> byType.values().forEach(ordered::addAll));
    underHeadings.values().forEach(ordered::addAll);
    for (int i = containers.size() - 1; i >= 0; i--) {
      pending.addFirst(containers.get(i));
    }
  }
}
