package dev.plaindoc.core.resolve.link;

import com.google.common.collect.Iterables;
import com.google.common.graph.ElementOrder;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.resolve.modules.Members;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The parents and children of all types, without cycles. A type has those of all its parts.
 * Immutable.
 */
public final class Hierarchy {
  /** Inherited members are looked for in no more ancestors than this. */
  public static final int MOST_ANCESTORS = 64;

  private final Members members;
  private final Linker linker;

  /** From the first part of each type to its parents. */
  private final MutableGraph<Entity> inherits =
      GraphBuilder.directed()
          .allowsSelfLoops(true)
          .incidentEdgeOrder(ElementOrder.stable())
          .build();

  private final Map<Entity, Map<String, Entity>> byWrittenName = new LinkedHashMap<>();
  private final List<Cycle> cycles = new ArrayList<>();
  private final Map<Entity, List<Entity>> ancestors = new ConcurrentHashMap<>();

  /** A type that was found to inherit from itself, and the parent that it has lost for that. */
  public record Cycle(Entity type, Entity parent) {}

  /**
   * Resolves the parents of all types.
   *
   * @param catalog need not know of ancestors
   */
  public Hierarchy(Definitions definitions, Members members, Catalog catalog) {
    this.members = members;
    this.linker = new Linker(catalog);
    for (Entity type : definitions.all()) {
      for (int i = 0; i < type.parents().size(); i++) {
        String name = type.parents().get(i);
        Entity parent = linker.parent(type, name);
        if (parent != null) {
          byWrittenName.computeIfAbsent(type, key -> new LinkedHashMap<>(4)).put(name, parent);
          inherits.putEdge(members.firstPart(type), members.firstPart(parent));
        }
      }
    }
    Map<Entity, Boolean> onPath = new HashMap<>();
    byWrittenName.keySet().forEach(type -> breakCycles(members.firstPart(type), onPath));
    byWrittenName.forEach(
        (type, parents) ->
            parents
                .values()
                .removeIf(
                    parent ->
                        !inherits.hasEdgeConnecting(
                            members.firstPart(type), members.firstPart(parent))));
  }

  /** Walks with a stack of its own, since a chain of types may be longer than the thread's. */
  private void breakCycles(Entity start, Map<Entity, Boolean> onPath) {
    if (onPath.putIfAbsent(start, true) != null) {
      return;
    }
    Deque<Entity> path = new ArrayDeque<>(List.of(start));
    Deque<Iterator<Entity>> pending = new ArrayDeque<>();
    pending.add(List.copyOf(inherits.successors(start)).iterator());
    while (!path.isEmpty()) {
      if (!pending.getLast().hasNext()) {
        pending.removeLast();
        onPath.put(path.removeLast(), false);
        continue;
      }
      Entity parent = pending.getLast().next();
      Boolean seen = onPath.putIfAbsent(parent, true);
      if (seen == null) {
        path.add(parent);
        pending.add(List.copyOf(inherits.successors(parent)).iterator());
      } else if (seen) {
        inherits.removeEdge(path.getLast(), parent);
        addCycle(path.getLast(), parent);
      }
    }
  }

  /** The specializations of a template share a name, and only look like a cycle. */
  private void addCycle(Entity type, Entity parent) {
    if (type.nameNumber() != parent.nameNumber()
        && (type.title() + parent.title()).indexOf('<') < 0) {
      cycles.add(new Cycle(type, parent));
    }
  }

  /** Returns the cycles that were broken. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** Returns for each type its known parents, by their names as written. */
  public Map<Entity, Map<String, Entity>> parents() {
    return byWrittenName;
  }

  /** Returns the first parts of the known parents of a type. */
  public Set<Entity> parentsOf(Entity type) {
    Entity whole = members.firstPart(type);
    return inherits.nodes().contains(whole) ? inherits.successors(whole) : Set.of();
  }

  /** Returns the types that name one as a parent. */
  public Set<Entity> children(Entity type) {
    Entity whole = members.firstPart(type);
    return inherits.nodes().contains(whole) ? inherits.predecessors(whole) : Set.of();
  }

  /** Returns the ancestors of a type, the nearest first, and last the root of its language. */
  public List<Entity> ancestors(Entity type) {
    return ancestors.computeIfAbsent(members.firstPart(type), this::findAncestors);
  }

  private List<Entity> findAncestors(Entity type) {
    List<Entity> found = new ArrayList<>();
    Iterables.addAll(
        found,
        Iterables.limit(
            Traverser.forGraph(inherits).breadthFirst(parentsOf(type)), MOST_ANCESTORS));
    String rootName = type.file().syntax().language().rootType();
    Entity root = rootName.isEmpty() ? null : linker.parent(type, rootName);
    if (root != null && !found.contains(root)) {
      found.add(root);
    }
    return found;
  }
}
