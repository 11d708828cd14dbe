package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Hierarchy;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parents, children and inherited members of one topic. A type that is not shown is
 * skipped, and its own parents or children take its place.
 */
final class Relations {

  private final TextResolver text;
  private final ModelQueries model;
  private final TopicShape topic;

  /** A topic's relations, and the graph of its diagram. */
  record Related(List<Relation> all, Map<Item, List<Item>> hierarchy) {
    static final Related NONE = new Related(List.of(), Map.of());

    static Related of(List<Relation> all, Map<Item, List<Item>> hierarchy) {
      return all.isEmpty() ? NONE : new Related(List.copyOf(all), hierarchy);
    }
  }

  private record Links(Kind kind, String title, List<Item> items) implements Relation {}

  /** A parent as it is written, with its type if that is in the project. */
  private record Parent(String name, @Nullable TopicShape type, TopicShape heir) {}

  Relations(TextResolver text, TopicShape topic) {
    this.text = text;
    this.model = text.model;
    this.topic = topic;
  }

  Related find() {
    CodeModule module = text.settings.isApiOnly() ? model.moduleOf(topic) : null;
    if (module != null
        && module.topic().equals(topic)
        && !topic.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      return Related.of(Reexports.of(text, module), Map.of());
    }
    if (!isType()) {
      return Related.of(overridden(), Map.of());
    }
    if (model.ancestors(topic).size() >= Hierarchy.MOST_ANCESTORS) {
      text.warnOfLimit(
          topic, "only its nearest " + Hierarchy.MOST_ANCESTORS + " ancestors are followed");
    }
    List<Relation> relations = new ArrayList<>();
    addParents(relations);
    HierarchyGraph graph = new HierarchyGraph(text, topic);
    add(
        relations,
        Relation.Kind.OTHER_PARENTS,
        "Indirectly inherits from",
        unlisted(graph.ancestors(), relations));
    List<Item> extending = new ArrayList<>();
    List<Item> implementing = new ArrayList<>();
    for (TopicShape child : children()) {
      (isInterface(topic) && !isInterface(child) ? implementing : extending).add(link(child));
    }

    add(relations, Relation.Kind.SUBTYPES, "Inherited by", extending);
    add(relations, Relation.Kind.SUBTYPES, "Implemented by", implementing);
    relations.addAll(InheritedMembers.of(text, topic));
    if (text.settings.isApiOnly()) {
      relations.addAll(Uses.of(text, topic));
    }
    extending.addAll(implementing);
    return Related.of(relations, relations.isEmpty() ? Map.of() : graph.with(extending));
  }

  /** A parent is listed as it is written, which may be with its package. */
  private static List<Item> unlisted(List<Item> ancestors, List<Relation> relations) {
    for (Relation relation : relations) {
      for (Item listed : relation.items()) {
        ancestors.removeIf(
            type ->
                type.topic().isPresent()
                    ? type.topic().equals(listed.topic())
                    : listed.topic().isEmpty()
                        && Symbols.last(Symbols.parse(listed.label().replace('\\', '.')))
                            .equals(Symbols.last(Symbols.parse(type.label()))));
      }
    }
    return ancestors;
  }

  /**
   * Returns whether the topic can have parents or children. Besides classes, enums and mixin
   * modules can.
   */
  private boolean isType() {
    return topic.type().has(TopicType.Flag.CLASS_HIERARCHY)
        || (topic.is(Trait.DECLARED) && topic.is(TopicType.Role.CONTAINER));
  }

  static void add(List<Relation> relations, Relation.Kind kind, String title, List<Item> items) {
    if (!items.isEmpty()) {
      relations.add(new Links(kind, title, List.copyOf(items)));
    }
  }

  private static boolean isInterface(@Nullable TopicShape type) {
    return type != null && type.type().has(TopicType.Flag.INTERFACE);
  }

  private Item link(TopicShape other) {
    return OutlineItem.link(TypeLabels.of(text, other), text.types().entity(other));
  }

  private Item link(Parent parent) {
    return parent.type != null
        ? link(parent.type)
        : text.types()
            .find(parent.heir, parent.name)
            .map(type -> OutlineItem.link(parent.name, type))
            .orElse(new OutlineItem(parent.name, Optional.empty(), 0, false));
  }

  /** Returns the nearest member with a body that the topic replaces, and all that it fulfils. */
  private List<Relation> overridden() {
    List<Declared> overridden = text.types().overridden(topic);
    if (overridden.isEmpty()) {
      return List.of();
    }
    List<Item> replaced = new ArrayList<>(1);
    Map<Declared, Item> fulfilled = new LinkedHashMap<>(4);
    for (Declared member : overridden) {
      Declared owner = member.holder();
      TopicShape shape = requireNonNull(member.shape());
      if (owner != null
          && (member.inProject() == null
              ? owner.isPublic()
              : owner.topic().isPresent() || owner.url().isPresent())) {
        TopicShape ours = owner.inProject();
        String type = ours == null ? owner.simpleName() : TypeLabels.of(text, ours);
        Item item = OutlineItem.link(type + "." + Symbols.last(shape.symbol()), member);
        if (shape.is(Trait.ABSTRACT) || owner.isInterface()) {
          fulfilled.putIfAbsent(owner, item);
        } else if (replaced.isEmpty()) {
          replaced.add(item);
        }
      }
    }
    List<Relation> relations = new ArrayList<>(2);
    add(relations, Relation.Kind.OVERRIDDEN, "Overrides", replaced);
    add(relations, Relation.Kind.OVERRIDDEN, "Specified by", List.copyOf(fulfilled.values()));
    return relations;
  }

  private void addParents(List<Relation> relations) {
    List<Parent> parents = parentsOf(topic);
    Deque<Item> lineage = new ArrayDeque<>();
    Parent first = superOf(topic, parents);
    for (Parent step = first; step != null && lineage.size() < Hierarchy.MOST_ANCESTORS; ) {
      lineage.addFirst(link(step));
      step = step.type == null ? null : superOf(step.type, parentsOf(step.type));
    }
    add(relations, Relation.Kind.SUPERCLASSES, "Inherits from", List.copyOf(lineage));
    parents.remove(first);
    boolean implemented =
        !isInterface(topic) && parents.stream().allMatch(Relations::isImplemented);
    String title = implemented ? "Implements" : "Also inherits from";
    add(relations, Relation.Kind.OTHER_PARENTS, title, parents.stream().map(this::link).toList());
  }

  /** Returns the parent that a type extends, as opposed to one that it implements. */
  private static @Nullable Parent superOf(TopicShape type, List<Parent> parents) {
    return parents.stream()
        .filter(parent -> isInterface(type) || !isImplemented(parent))
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns whether a parent is an interface. For a parent outside the project, the prototype
   * tells.
   */
  private static boolean isImplemented(Parent parent) {
    if (parent.type != null && parent.type.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      return isInterface(parent.type);
    }
    Signature signature = parent.heir.writtenSignature();
    return signature.interfaces().contains(parent.name)
        || (parent.heir.file().syntax().has(TypeRules.Feature.MIXINS)
            && signature.types(Signature.Role.PARENT).stream()
                .noneMatch(listed -> listed.name().equals(parent.name)));
  }

  /** Returns the parents of all parts of a type, with those of a hidden parent in its place. */
  private List<Parent> parentsOf(TopicShape type) {
    Map<Object, Parent> parents = new LinkedHashMap<>();
    Set<TopicShape> passed = new HashSet<>();
    Deque<Parent> pending = new ArrayDeque<>(writtenParents(type));
    while (!pending.isEmpty()) {
      Parent parent = pending.removeFirst();
      if (parent.type == null
          || model.shown(parent.type) != null
          || model.urlElsewhere(parent.type) != null) {
        parents.putIfAbsent(parent.type == null ? parent.name : parent.type, parent);
      } else if (passed.add(parent.type) && passed.size() <= Hierarchy.MOST_ANCESTORS) {
        Lists.reverse(writtenParents(parent.type)).forEach(pending::addFirst);
      }
    }
    return new ArrayList<>(parents.values());
  }

  private List<Parent> writtenParents(TopicShape type) {
    List<Parent> parents = new ArrayList<>();
    for (TopicShape part : model.parts(type)) {
      part.supertypes()
          .forEach(name -> parents.add(new Parent(name, model.parent(part, name), part)));
    }
    return parents;
  }

  /** Returns the shown types that inherit from this one directly or through hidden ones, sorted. */
  List<TopicShape> children() {
    if (!isType() || model.children(topic).isEmpty()) {
      return List.of();
    }
    List<TopicShape> children = new ArrayList<>();
    Traverser<TopicShape> down =
        Traverser.forGraph(
            type ->
                type.equals(topic) || model.shown(type) == null ? model.children(type) : List.of());
    for (TopicShape child : Iterables.skip(down.breadthFirst(topic), 1)) {
      LinkedTopic shown = model.shown(child);
      if (shown != null) {
        children.add(shown.shape);
      }
    }
    children.sort(
        Comparator.comparing(TopicShape::symbol, Indexes::compare)
            .thenComparingInt(TopicShape::number));
    return children;
  }
}
