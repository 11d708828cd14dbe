package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.track.Facet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The parents and children of all types, without cycles. Thread-safe. */
final class Hierarchy {
  /** Inherited members are looked for in no more ancestors than this. */
  private static final int MOST_ANCESTORS = 64;

  private final Map<LinkedTopic, Map<String, LinkedTopic>> parents = new HashMap<>();
  private final Map<LinkedTopic, List<LinkedTopic>> children = new HashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<LinkedTopic, List<LinkedTopic>> ancestors = new ConcurrentHashMap<>();
  private final long[] sums;
  private final Linker linker;

  Hierarchy(List<LinkedPage> pages, Linker linker) {
    this.linker = linker;
    sums = new long[pages.size()];
    List<LinkedTopic> types = new ArrayList<>();
    for (LinkedPage page : pages) {
      for (LinkedTopic topic : page.content) {
        if (!topic.parents().isEmpty()) {
          types.add(topic);
          parents.put(topic, resolve(topic));
        }
      }
    }
    Map<LinkedTopic, Boolean> onPath = new HashMap<>();
    types.forEach(type -> breakCycles(type, onPath));
    for (LinkedTopic type : types) {
      parentsOf(type).forEach((name, parent) -> relate(type, name, parent));
    }
  }

  private Map<String, LinkedTopic> resolve(LinkedTopic type) {
    Map<String, LinkedTopic> found = new LinkedHashMap<>(4);
    for (String name : type.parents()) {
      LinkedTopic parent = linker.parent(type, name);
      if (parent != null) {
        found.put(name, parent);
      }
    }
    return found;
  }

  private Map<String, LinkedTopic> parentsOf(LinkedTopic type) {
    return parents.getOrDefault(type, Map.of());
  }

  /** Walks with a stack of its own, since a chain of types may be longer than the thread's. */
  private void breakCycles(LinkedTopic start, Map<LinkedTopic, Boolean> onPath) {
    if (onPath.putIfAbsent(start, true) != null) {
      return;
    }
    Deque<LinkedTopic> path = new ArrayDeque<>(List.of(start));
    Deque<Iterator<LinkedTopic>> pending = new ArrayDeque<>();
    pending.add(parentsOf(start).values().iterator());
    while (!path.isEmpty()) {
      if (!pending.getLast().hasNext()) {
        pending.removeLast();
        onPath.put(path.removeLast(), false);
        continue;
      }
      LinkedTopic parent = pending.getLast().next();
      Boolean seen = onPath.putIfAbsent(parent, true);
      if (seen == null) {
        path.add(parent);
        pending.add(parentsOf(parent).values().iterator());
      } else if (seen) {
        pending.getLast().remove();
        warnOfCycle(path.getLast(), parent);
      }
    }
  }

  private void warnOfCycle(LinkedTopic type, LinkedTopic parent) {
    // Types that differ only in their type arguments share a name, and only look like a cycle.
    if (type.name != parent.name && (type.title() + parent.title()).indexOf('<') < 0) {
      String message = type.title() + " inherits from itself by way of " + parent.title();
      diagnostics.add(
          Diagnostic.warning(
              "inheritance-cycle", type.page.shownPath(), type.source.line(), message));
    }
  }

  private void relate(LinkedTopic type, String name, LinkedTopic parent) {
    List<LinkedTopic> siblings = children.computeIfAbsent(parent, key -> new ArrayList<>());
    if (siblings.isEmpty() || !siblings.get(siblings.size() - 1).equals(type)) {
      siblings.add(type);
    }
    long relation = Checksums.mix(Checksums.mix(identity(type), name.hashCode()), identity(parent));
    sums[type.page.position] = Checksums.mix(sums[type.page.position], relation);
    sums[parent.page.position] = Checksums.mix(sums[parent.page.position], relation);
  }

  private static long identity(LinkedTopic type) {
    long names = Checksums.mix(type.symbol().hashCode(), type.source.code().hashCode());
    return Checksums.mix(type.page.address().hashCode(), names);
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns a number that differs when the relatives of a page's types do. */
  long sum(LinkedPage page) {
    return sums[page.position];
  }

  @Nullable LinkedTopic parent(LinkedTopic type, String name) {
    type.page.note(Facet.FAMILY);
    LinkedTopic parent = parentsOf(type).get(name);
    return parent == null ? null : parent.noted();
  }

  List<LinkedTopic> children(LinkedTopic type) {
    if (!type.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      return List.of();
    }
    type.page.note(Facet.FAMILY);
    List<LinkedTopic> sorted = new ArrayList<>(children.getOrDefault(type, List.of()));
    sorted.forEach(LinkedTopic::noted);
    sorted.sort((one, other) -> Indexes.compare(one.symbol(), other.symbol()));
    return sorted;
  }

  /** Returns the ancestors of a type, the nearest first, and last the root of its language. */
  List<LinkedTopic> ancestors(LinkedTopic type) {
    List<LinkedTopic> found = ancestors.get(type);
    if (found == null) {
      found = findAncestors(type);
      ancestors.put(type, found);
    }
    String root = type.source.syntax().language().rootType();
    if (!root.isEmpty()) {
      type.page.project.tracker().name(root.substring(root.lastIndexOf('.') + 1));
    }
    if (!type.parents().isEmpty()) {
      type.page.note(Facet.FAMILY);
    }
    for (int i = 0; i < found.size(); i++) {
      if (!found.get(i).noted().parents().isEmpty()) {
        found.get(i).page.note(Facet.FAMILY);
      }
    }
    return found;
  }

  private List<LinkedTopic> findAncestors(LinkedTopic type) {
    List<LinkedTopic> found = new ArrayList<>();
    for (int next = -1; next < found.size() && found.size() < MOST_ANCESTORS; next++) {
      LinkedTopic child = next < 0 ? type : found.get(next);
      for (LinkedTopic parent : parentsOf(child).values()) {
        if (!found.contains(parent)) {
          found.add(parent);
        }
      }
    }
    String rootName = type.source.syntax().language().rootType();
    LinkedTopic root = rootName.isEmpty() ? null : linker.parent(type, rootName);
    if (root != null && !found.contains(root)) {
      found.add(root);
    }
    return found;
  }
}
