package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.types.Declared;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The ancestors of a type that a reader can look up, as a graph from heirs to parents. */
final class HierarchyGraph {
  /** A larger diagram tells a reader nothing. */
  private static final int MOST_TYPES = 60;

  private static final int MOST_CHILDREN = 12;

  private final TextResolver text;
  private final Item self;
  private final Map<String, Item> byUrl = new HashMap<>();

  /** The parents of each type, which come before it. */
  private final Map<Item, List<Item>> parents = new LinkedHashMap<>();

  /** What stands for each type: itself, or the parents of a hidden one. */
  private final Map<Declared, List<Item>> standIns = new HashMap<>();

  HierarchyGraph(TextResolver text, TopicShape type) {
    this.text = text;
    Declared declared = (Declared) text.types().entity(text.model.firstPart(type));
    standIns.put(declared, List.of());
    self = OutlineItem.link(TypeLabels.of(text, type), declared);
    parents.put(self, parentsOf(declared));
  }

  private List<Item> parentsOf(Declared type) {
    Set<Item> found = new LinkedHashSet<>();
    for (TypeExpr parent : text.types().parents(type)) {
      if (parent.target().orElse(null) instanceof Declared known) {
        found.addAll(standIn(known));
      } else if (parent.kind() == TypeExpr.Kind.NAME && parents.size() < MOST_TYPES) {
        Item unknown = new OutlineItem(parent.name(), Optional.empty(), 0, false);
        parents.putIfAbsent(unknown, List.of());
        found.add(unknown);
      }
    }
    return List.copyOf(found);
  }

  private List<Item> standIn(Declared type) {
    if (standIns.size() >= 4 * MOST_TYPES || standIns.putIfAbsent(type, List.of()) != null) {
      return standIns.getOrDefault(type, List.of());
    }
    List<Item> above = parentsOf(type);
    TopicShape ours = type.inProject();
    if (ours == null ? type.isPublic() : type.topic().isPresent() || type.url().isPresent()) {
      Item own =
          OutlineItem.link(ours == null ? type.simpleName() : TypeLabels.of(text, ours), type);
      // Another library may offer one type under several names.
      Item item = own.url().map(url -> byUrl.computeIfAbsent(url, key -> own)).orElse(own);
      parents.putIfAbsent(item, above);
      above = List.of(item);
    }
    standIns.put(type, above);
    return above;
  }

  /** Returns the ancestors, the nearest first. */
  List<Item> ancestors() {
    List<Item> all = new ArrayList<>(parents.keySet());
    all.remove(self);
    Collections.reverse(all);
    return all;
  }

  /** Returns the graph with some children added, and without the edges that others imply. */
  Map<Item, List<Item>> with(List<Item> children) {
    if (parents.size() + children.size() == 1 || parents.size() > MOST_TYPES) {
      return Map.of();
    }
    Map<Item, Set<Item>> remote = new HashMap<>();
    Map<Item, List<Item>> drawn = new LinkedHashMap<>();
    parents.forEach(
        (type, direct) -> {
          Set<Item> implied = new HashSet<>();
          direct.forEach(parent -> implied.addAll(remote.getOrDefault(parent, Set.of())));
          drawn.put(type, direct.stream().filter(parent -> !implied.contains(parent)).toList());
          implied.addAll(direct);
          remote.put(type, implied);
        });
    int shown = children.size() <= MOST_CHILDREN + 1 ? children.size() : MOST_CHILDREN;
    children.subList(0, shown).forEach(child -> drawn.putIfAbsent(child, List.of(self)));
    if (shown < children.size()) {
      String rest = "and " + (children.size() - shown) + " more";
      drawn.put(new OutlineItem(rest, Optional.empty(), 0, false), List.of(self));
    }
    return Collections.unmodifiableMap(drawn);
  }
}
