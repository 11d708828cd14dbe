package dev.plaindoc.core.resolve.link;

import com.google.common.graph.ElementOrder;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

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
  private final MutableGraph<TopicShape> inherits =
      GraphBuilder.directed()
          .allowsSelfLoops(true)
          .incidentEdgeOrder(ElementOrder.stable())
          .build();

  private final Map<TopicShape, Map<String, TopicShape>> byWrittenName = new LinkedHashMap<>();
  private final BitSet heirs = new BitSet();
  private final List<Cycle> cycles = new ArrayList<>();
  private final Map<TopicShape, List<TopicShape>> ancestors = new ConcurrentHashMap<>();

  /** A type that inherits from itself, and the parent that was removed to break the cycle. */
  public record Cycle(TopicShape type, TopicShape parent) {}

  /**
   * Resolves the parents of all types.
   *
   * @param catalog need not know of ancestors
   */
  public Hierarchy(Definitions definitions, Members members, Catalog catalog) {
    this.members = members;
    this.linker = new Linker(catalog);
    List<TopicShape> nested = new ArrayList<>();
    for (TopicShape type : definitions.all()) {
      for (int i = 0; i < type.supertypes().size(); i++) {
        String name = type.supertypes().get(i);
        setParent(type, name, linker.parent(type, name));
      }
      if (!type.supertypes().isEmpty() && type.is(Trait.DECLARED) && members.holder(type) != null) {
        nested.add(type);
      }
    }
    // A type that an enclosing one inherits hides any other of its name.
    for (TopicShape type : nested) {
      type.supertypes().forEach(name -> setParent(type, name, inheritedType(type, name)));
    }
    Map<TopicShape, Boolean> onPath = new HashMap<>();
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

  private void setParent(TopicShape type, String name, @Nullable TopicShape parent) {
    if (parent != null) {
      TopicShape whole = members.firstPart(type);
      TopicShape former =
          byWrittenName.computeIfAbsent(type, key -> new LinkedHashMap<>(4)).put(name, parent);
      if (former != null) {
        inherits.removeEdge(whole, members.firstPart(former));
      }
      heirs.set(whole.number());
      inherits.putEdge(whole, members.firstPart(parent));
    }
  }

  private @Nullable TopicShape inheritedType(TopicShape type, String name) {
    for (TopicShape outer = linker.owner(type);
        outer != null && members.named(outer, name).isEmpty();
        outer = linker.owner(outer)) {
      for (TopicShape ancestor :
          parentsOf(outer).isEmpty()
              ? List.<TopicShape>of()
              : findAncestors(members.firstPart(outer))) {
        for (TopicShape member : members.named(ancestor, name)) {
          if (member.type().has(TopicType.Flag.CLASS_HIERARCHY)
              && member.access() != Visibility.PRIVATE
              && !member.equals(type)
              && type.file()
                  .syntax()
                  .typeRules()
                  .isInScope(member.withoutText(), outer.withoutText())) {
            return member;
          }
        }
      }
    }
    return null;
  }

  /**
   * Removes the edges that close a cycle. The search is iterative, since a long chain of types
   * could overflow the stack.
   */
  private void breakCycles(TopicShape start, Map<TopicShape, Boolean> onPath) {
    if (onPath.putIfAbsent(start, true) != null) {
      return;
    }
    Deque<TopicShape> path = new ArrayDeque<>(List.of(start));
    Deque<Iterator<TopicShape>> pending = new ArrayDeque<>();
    pending.add(List.copyOf(inherits.successors(start)).iterator());
    while (!path.isEmpty()) {
      if (!pending.getLast().hasNext()) {
        pending.removeLast();
        onPath.put(path.removeLast(), false);
        continue;
      }
      TopicShape parent = pending.getLast().next();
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
  private void addCycle(TopicShape type, TopicShape parent) {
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
  public Map<TopicShape, Map<String, TopicShape>> parents() {
    return byWrittenName;
  }

  /** Returns the first parts of the known parents of a type. */
  public Set<TopicShape> parentsOf(TopicShape type) {
    TopicShape whole = members.firstPart(type);
    return whole.number() != TopicShape.UNNUMBERED && heirs.get(whole.number())
        ? inherits.successors(whole)
        : Set.of();
  }

  /** Returns the types that name one as a parent. */
  public Set<TopicShape> children(TopicShape type) {
    TopicShape whole = members.firstPart(type);
    return inherits.nodes().contains(whole) ? inherits.predecessors(whole) : Set.of();
  }

  /**
   * Returns the ancestors of a type, the nearest first, and last the language's root type, such as
   * {@code Object}.
   */
  public List<TopicShape> ancestors(TopicShape type) {
    TopicShape whole = members.firstPart(type);
    List<TopicShape> known = ancestors.get(whole);
    return known != null ? known : ancestors.computeIfAbsent(whole, this::findAncestors);
  }

  private List<TopicShape> findAncestors(TopicShape type) {
    List<TopicShape> found = new ArrayList<>();
    for (int next = -1; next < found.size(); next++) {
      for (TopicShape parent : parentsOf(next < 0 ? type : found.get(next))) {
        if (found.size() < MOST_ANCESTORS && !found.contains(parent)) {
          found.add(parent);
        }
      }
    }
    String rootName = type.file().syntax().language().rootType();
    TopicShape root = rootName.isEmpty() ? null : linker.parent(type, rootName);
    if (root != null && !found.contains(root)) {
      found.add(root);
    }
    return found;
  }
}
