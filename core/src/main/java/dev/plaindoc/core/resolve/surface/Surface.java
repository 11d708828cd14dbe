package dev.plaindoc.core.resolve.surface;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.graph.Traverser;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Hierarchy;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.resolve.types.Member;
import dev.plaindoc.core.resolve.types.TypeResolver;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The public API of a library: the names by which users reach each topic. They are found by walking
 * from the modules that users can import through their exports, and on through the members of each
 * type. Immutable.
 */
public final class Surface {
  /**
   * The most names kept for a topic. Modules that re-export one another give endless names, of
   * which only the shortest matter.
   */
  private static final int MOST_NAMES = 12;

  private final Modules modules;
  private final Members members;
  private final ExportGraph graph;
  private final Hierarchy hierarchy;
  private final TypeResolver types;
  private final @Nullable ToolConfig tool;
  private final HiddenNames hidden;
  private final List<List<PublicName>> names;
  private final Map<CodeModule, ListMultimap<String, TopicShape>> exports = new HashMap<>();
  private final ListMultimap<TopicShape, TopicShape> handedDown = ArrayListMultimap.create();

  private final ListMultimap<CodeModule, String> tooDeep = LinkedListMultimap.create();

  /** The partial types whose parts have been given a name, each with that name. */
  private final Set<List<Object>> namedWholes = new HashSet<>();

  /** The names whose members are still to be named, by their length. */
  private final NavigableMap<Integer, Deque<PublicName>> pending = new TreeMap<>();

  /** Walks a project. */
  public Surface(
      Definitions definitions,
      Modules modules,
      Members members,
      ExportGraph graph,
      Hierarchy hierarchy,
      TypeResolver types,
      @Nullable ToolConfig tool,
      List<String> hiddenNames) {
    this.hidden = new HiddenNames(hiddenNames);
    this.tool = tool;
    this.modules = modules;
    this.members = members;
    this.graph = graph;
    this.types = types;
    names = new ArrayList<>(Collections.nCopies(modules.topicCount(), List.of()));
    for (CodeModule module : modules.all()) {
      module
          .publicNames()
          .forEach(name -> add(new PublicName(module.topic(), name, null, name.size())));
    }
    for (TopicShape topic : definitions.all()) {
      if (isGlobal(topic) && topic.isDeclaration() && isReached(topic) && topic.file().isCode()) {
        add(new PublicName(topic, topic.symbol(), null, 0));
      }
    }
    nameMembers();
    this.hierarchy = hierarchy;
    handDown(definitions);
    nameMembers();
    for (List<PublicName> some : names) {
      if (some.size() > 1) {
        some.sort(PublicName.PREFERENCE);
      }
    }
    nameInherited(definitions);
  }

  /**
   * Returns whether a topic is part of the API. Another tool's config may ask for internal and
   * private ones too.
   */
  private boolean isReached(TopicShape topic) {
    if (topic.isVisible() || tool == null) {
      return topic.isVisible();
    }
    TopicShape holder = members.holder(topic);
    boolean ofType = holder != null && holder.type().has(TopicType.Flag.VARIABLE_TYPE);
    return topic.access() == Visibility.INTERNAL
        || (topic.access() == Visibility.PRIVATE && tool.showsPrivate(ofType));
  }

  private boolean isGlobal(TopicShape topic) {
    return modules.of(topic) == null && members.holder(topic) == null;
  }

  private void add(PublicName name) {
    if (hidden.hides(
        name.segments(),
        name.topic().holdsMembers() || modules.describedBy(name.topic()) != null)) {
      return;
    }
    List<PublicName> known = of(name.topic());
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).segments().equals(name.segments()) || known.size() == MOST_NAMES) {
        return;
      }
    }
    List<PublicName> more =
        known.size() > 1 ? known : known.isEmpty() ? null : new ArrayList<>(known);
    if (more != null) {
      more.add(name);
    }
    names.set(name.topic().number(), more != null ? more : List.of(name));
    if (modules.describedBy(name.topic()) != null || !members.of(name.topic()).isEmpty()) {
      pending.computeIfAbsent(name.segments().size(), length -> new ArrayDeque<>()).add(name);
    }
  }

  private void add(PublicName outer, String segment, TopicShape topic) {
    if (!outer.passes(topic) && !topic.is(Trait.WITHHELD)) {
      List<String> segments = nameIn(outer, segment, topic);
      int moduleLength =
          topic.holdsMembers() || topic.isAdded()
              ? moduleLength(topic, outer)
              : outer.moduleLength();
      add(new PublicName(topic, segments, outer, moduleLength));
      // If one part of a partial type is public, all of them are.
      for (TopicShape part :
          topic.holdsMembers()
                  && moduleLength == outer.moduleLength()
                  && members.parts(topic).size() > 1
                  && namedWholes.add(List.of(members.firstPart(topic), topic.type(), segments))
              ? members.parts(topic)
              : List.<TopicShape>of()) {
        // An extension adds nothing to its type's page but its comment.
        boolean shown =
            part.is(Trait.EXTENSION) ? part.is(Trait.DOCUMENTED) : part.type().equals(topic.type());
        if (shown && !part.is(Trait.WITHHELD)) {
          add(new PublicName(part, segments, outer, moduleLength));
        }
      }
    }
  }

  /** Most public names are the topic's own symbol, which then need not be built again. */
  private static List<String> nameIn(PublicName outer, String segment, TopicShape topic) {
    List<String> symbol = topic.symbol();
    return symbol.size() == outer.segments().size() + 1
            && Symbols.last(symbol).equals(segment)
            && Symbols.startsWith(symbol, outer.segments())
        ? symbol
        : Symbols.join(outer.segments(), List.of(segment));
  }

  private int moduleLength(TopicShape topic, PublicName outer) {
    return modules.describedBy(topic) != null ? outer.segments().size() + 1 : outer.moduleLength();
  }

  private void nameMembers() {
    while (!pending.isEmpty()) {
      for (PublicName outer : pending.pollFirstEntry().getValue()) {
        CodeModule module = modules.describedBy(outer.topic());
        if (module != null) {
          exports
              .computeIfAbsent(
                  module,
                  key -> graph.exportsOf(key, this::declaredIn, name -> tooDeep.put(key, name)))
              .forEach((name, topic) -> add(outer, name, topic));
        } else if (standsForWhole(outer.topic())) {
          for (TopicShape member : members.of(outer.topic())) {
            if (member.isDeclaration()
                && isReached(member)
                && !isJoined(member)
                && !overridesHidden(member)) {
              add(outer, member.bareName(), member);
            }
          }
        }
      }
    }
  }

  private List<TopicShape> declaredIn(TopicShape type) {
    return members.of(type).stream().filter(TopicShape::isDeclaration).toList();
  }

  private boolean overridesHidden(TopicShape member) {
    return member.access() != Visibility.INTERNAL
        && types.visibilityOf(member) == Visibility.INTERNAL;
  }

  private boolean isJoined(TopicShape topic) {
    return topic.is(Trait.EXTENSION) && !members.firstPart(topic).equals(topic);
  }

  /** Returns whether a topic is the first public part of its type, which names the members. */
  public boolean standsForWhole(TopicShape type) {
    for (TopicShape part : members.parts(type)) {
      if (isPublic(part)) {
        return part.equals(type);
      }
    }
    return false;
  }

  /** The members of a hidden parent are reached through each public type that inherits them. */
  private void handDown(Definitions definitions) {
    for (TopicShape type : definitions.all()) {
      List<TopicShape> inherited = fromHiddenTypes(type);
      if (!inherited.isEmpty()) {
        handedDown.putAll(type, inherited);
        for (PublicName name : List.copyOf(of(type))) {
          for (TopicShape member : inherited) {
            add(
                name,
                member
                    .file()
                    .syntax()
                    .libraryRules()
                    .offeredName(member.withoutText(), member.bareName()),
                member);
          }
        }
      }
    }
  }

  private List<TopicShape> fromHiddenTypes(TopicShape type) {
    if (!type.is(Role.CONTAINER) && !type.holdsMembers()) {
      return List.of();
    }
    List<TopicShape> inherited = List.of();
    if (type.holdsMembers()
        && hierarchy.parentsOf(type).stream().anyMatch(this::isHidden)
        && type.file().syntax().libraryRules().exposesMembersOfHiddenParents()
        && standsForWhole(type)) {
      inherited = inheritedBy(type, this::isHidden);
    }
    // An alias with no members of its own has no page to describe others on.
    boolean computed =
        type.holdsMembers()
            ? type.parents().size() > hierarchy.parentsOf(type).size() || !inherited.isEmpty()
            : !members.of(type).isEmpty();
    if (!computed
        || !type.file().syntax().has(TypeRules.Feature.STRUCTURAL)
        || !standsForWhole(type)) {
      return inherited;
    }
    Set<TopicShape> all = new LinkedHashSet<>(inherited);
    List<TopicShape> ancestors = hierarchy.ancestors(type);
    for (Member member : types.members(type)) {
      Declared declared = member.declared();
      TopicShape topic = declared == null ? null : declared.inProject();
      TopicShape owner = topic == null ? null : members.holder(topic);
      if (topic != null
          && owner != null
          && topic.isVisible()
          && isHidden(owner)
          && !ancestors.contains(owner)) {
        all.add(topic);
      }
    }
    return List.copyOf(all);
  }

  /** These names come last, since a member is described under the type that declares it. */
  private void nameInherited(Definitions definitions) {
    Multiset<TopicShape> heirs = HashMultiset.create();
    for (TopicShape type : definitions.all()) {
      if (!hierarchy.parentsOf(type).isEmpty() && standsForWhole(type)) {
        CompiledLanguage syntax = type.file().syntax();
        Predicate<TopicShape> named =
            ancestor ->
                (syntax.libraryRules().namesInheritedMembers()
                        || syntax.typeRules().isMixin(ancestor.withoutText()))
                    && heirs.add(ancestor, 1) < MOST_NAMES;
        for (TopicShape member : inheritedBy(type, named)) {
          add(of(type).get(0), member.bareName(), member);
        }
      }
    }
  }

  /**
   * Returns the members that a type does not declare again, from the ancestors that pass a test.
   */
  private List<TopicShape> inheritedBy(TopicShape type, Predicate<TopicShape> followed) {
    Iterable<TopicShape> line =
        Traverser.<TopicShape>forGraph(
                child -> hierarchy.parentsOf(child).stream().filter(followed).toList())
            .breadthFirst(type);
    List<TopicShape> inherited = new ArrayList<>();
    List<TopicShape> nearer = new ArrayList<>(List.of(type));
    for (TopicShape ancestor : Iterables.limit(Iterables.skip(line, 1), Hierarchy.MOST_ANCESTORS)) {
      for (TopicShape member : members.of(ancestor)) {
        if (member.isDeclaration()
            && member.isVisible()
            && !member.isConstructor()
            && !isRedeclared(member, nearer)) {
          inherited.add(member);
        }
      }
      nearer.add(ancestor);
    }
    return inherited;
  }

  private boolean isHidden(TopicShape type) {
    return members.parts(type).stream().noneMatch(this::isPublic);
  }

  private boolean isRedeclared(TopicShape member, List<TopicShape> nearer) {
    for (TopicShape type : nearer) {
      for (TopicShape namesake : members.named(type, member.bareName())) {
        if (!member.is(Role.CALLABLE)
            || !namesake.is(Role.CALLABLE)
            || !member.file().syntax().has(TypeRules.Feature.OVERLOADS)
            || namesake.parameterTypes().types().equals(member.parameterTypes().types())
            || types.overridden(namesake).stream()
                .anyMatch(other -> member.equals(other.inProject()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the public names of a topic, the preferred one first. */
  public List<PublicName> of(TopicShape topic) {
    return topic.number() == TopicShape.UNNUMBERED ? List.of() : names.get(topic.number());
  }

  /** Returns whether a topic has a public name. */
  public boolean isPublic(TopicShape topic) {
    return !of(topic).isEmpty();
  }

  /** Returns the segments of each public name of a topic. */
  public List<List<String>> namesOf(TopicShape topic) {
    List<PublicName> ways = of(topic);
    return ways.size() == 1
        ? List.of(ways.get(0).segments())
        : ways.stream().map(PublicName::segments).toList();
  }

  /** Returns what a public module exports, by name. */
  public ListMultimap<String, TopicShape> exportsOf(CodeModule module) {
    return exports.getOrDefault(module, ArrayListMultimap.create());
  }

  /** Returns the exports of public modules that lead through too many re-exports to be found. */
  public ListMultimap<CodeModule, String> lostExports() {
    return tooDeep;
  }

  /** Returns the members that a type has from its hidden ancestors. */
  public List<TopicShape> handedDownTo(TopicShape type) {
    return handedDown.get(type);
  }
}
