package dev.plaindoc.core.resolve.modules;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.ElementOrder;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule.Part;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Follows paths through the imports and exports of modules, which may form cycles. A module is
 * represented by its topic. Immutable.
 */
public final class ExportGraph {
  /** The longest chain of re-exports that is followed, which bounds the recursion. */
  public static final int DEEPEST = 200;

  /** Up to this many modules that offer a name are each tested for being re-exported. */
  private static final int FEW = 16;

  private final Modules modules;
  private final BiFunction<TopicShape, String, List<TopicShape>> membersNamed;

  /** Edges from each module to the modules and types that it re-exports with a wildcard. */
  private final MutableGraph<TopicShape> wildcardReexports =
      GraphBuilder.directed()
          .allowsSelfLoops(true)
          .incidentEdgeOrder(ElementOrder.stable())
          .build();

  /** The modules that declare or list each name. */
  private final Supplier<SetMultimap<String, TopicShape>> offering =
      Suppliers.memoize(this::findOffers);

  /**
   * The same edges backwards. A graph that keeps their order would scan all of a node's for these.
   */
  private final SetMultimap<TopicShape, TopicShape> reexporters = HashMultimap.create();

  /** The types whose members some module re-exports with a wildcard. */
  private final Set<TopicShape> reexportedTypes = new LinkedHashSet<>();

  /**
   * Connects the modules.
   *
   * @param membersNamed gives the members of a type that have a name
   */
  public ExportGraph(
      Modules modules, BiFunction<TopicShape, String, List<TopicShape>> membersNamed) {
    this.modules = modules;
    this.membersNamed = membersNamed;
    // Repeat until nothing is added, since resolving one re-export may need another.
    for (boolean grown = true; grown; ) {
      grown = false;
      for (CodeModule module : modules.all()) {
        for (Part part : module.parts()) {
          for (List<String> path : part.report().wildcardReexports()) {
            for (TopicShape target : walk(name -> {}).namespace(module.system(), path)) {
              grown |= wildcardReexports.putEdge(module.topic(), target);
              reexporters.put(target, module.topic());
              if (modules.describedBy(target) == null) {
                reexportedTypes.add(target);
              }
            }
          }
        }
      }
    }
  }

  /**
   * Starts a search.
   *
   * @param asked is given every name that is looked up on the way
   */
  public Walk walk(Consumer<String> asked) {
    return new Walk(asked);
  }

  /**
   * Returns what a module exports, by name.
   *
   * @param members gives the members of a type
   * @param tooDeep is given each name whose chain of re-exports is longer than {@link #DEEPEST}
   */
  public ListMultimap<String, TopicShape> exportsOf(
      CodeModule module, Function<TopicShape, List<TopicShape>> members, Consumer<String> tooDeep) {
    ListMultimap<String, TopicShape> exports =
        MultimapBuilder.linkedHashKeys().arrayListValues(1).build();
    for (TopicShape source : sourcesOf(module)) {
      CodeModule other = modules.describedBy(source);
      Set<String> names = new LinkedHashSet<>();
      if (other == null) {
        members.apply(source).forEach(member -> names.add(member.bareName()));
      } else {
        names.addAll(namesOf(other));
      }
      for (String name : names) {
        if (!exports.containsKey(name)) {
          Walk walk = walk(asked -> {});
          exports.putAll(name, walk.exportedBy(source, name, !module.equals(other)));
          if (walk.cutShort && !exports.containsKey(name)) {
            tooDeep.accept(name);
          }
        }
      }
    }
    return exports;
  }

  private static Set<String> namesOf(CodeModule module) {
    Set<String> names = new LinkedHashSet<>(module.declared().keySet());
    for (Part part : module.parts()) {
      names.addAll(part.report().exports().keySet());
      names.addAll(part.report().reexports().keySet());
    }
    return names;
  }

  private SetMultimap<String, TopicShape> findOffers() {
    SetMultimap<String, TopicShape> offers =
        MultimapBuilder.hashKeys().linkedHashSetValues(1).build();
    modules
        .all()
        .forEach(module -> namesOf(module).forEach(name -> offers.put(name, module.topic())));
    return offers;
  }

  /**
   * Returns those of a module's {@link #sourcesOf} that may have a name. A barrel has thousands of
   * sources, but few modules offer any one name, so the search starts from those.
   */
  private Iterable<TopicShape> sourcesOffering(CodeModule module, String name) {
    if (!wildcardReexports.nodes().contains(module.topic())) {
      return List.of(module.topic());
    }
    List<TopicShape> offers = new ArrayList<>(reexportedTypes);
    offers.removeIf(type -> membersNamed.apply(type, name).isEmpty());
    if (offering.get().get(name).size() <= FEW) {
      offers.addAll(offering.get().get(name));
      offers.removeIf(source -> !handsOn(module.topic(), source));
      if (offers.size() <= 1) {
        return offers;
      }
    }
    return sourcesOf(module);
  }

  private boolean handsOn(TopicShape module, TopicShape source) {
    return module.equals(source)
        || (wildcardReexports.nodes().contains(source)
            && Iterables.any(
                Traverser.<TopicShape>forGraph(reexporters::get).depthFirstPreOrder(source),
                between -> wildcardReexports.hasEdgeConnecting(module, between)));
  }

  /** Returns a module and then all that it re-exports with a wildcard, the nearest first. */
  private Iterable<TopicShape> sourcesOf(CodeModule module) {
    return wildcardReexports.nodes().contains(module.topic())
        ? Traverser.forGraph(wildcardReexports).breadthFirst(module.topic())
        : List.of(module.topic());
  }

  /** One search. Each name is looked up once in each module, so cycles end. Not thread-safe. */
  public final class Walk {
    private final Consumer<String> asked;
    private final Map<List<Object>, List<TopicShape>> answers = new HashMap<>(4);
    private int depth;
    private boolean cutShort;

    private Walk(Consumer<String> asked) {
      this.asked = asked;
    }

    /** Returns the topics that a path leads to. A module's export goes before an inner module. */
    public List<TopicShape> path(String system, List<String> path) {
      for (int length = path.size() - 1; length > 0; length--) {
        CodeModule module = modules.named(system, path.subList(0, length));
        List<TopicShape> found =
            module == null ? List.of() : down(List.of(module.topic()), path, length);
        if (!found.isEmpty()) {
          return found;
        }
      }
      CodeModule module = modules.named(system, path);
      return module == null ? List.of() : List.of(module.topic());
    }

    /** Returns the topics that a name leads to by way of a file's imports. */
    public List<TopicShape> imported(DefinedFile file, List<String> name) {
      List<String> path = file.imported(name.get(0));
      if (path != null) {
        List<TopicShape> found = down(path(file.system(), path), name, 1);
        return found.isEmpty() && name.size() > 1
            ? path(file.system(), Symbols.join(path, name.subList(1, name.size())))
            : found;
      }
      for (List<String> whole : file.wholeImports()) {
        for (TopicShape source : namespace(file.system(), whole)) {
          List<TopicShape> found = down(handedOnBy(source, name.get(0)), name, 1);
          if (!found.isEmpty()) {
            return found;
          }
        }
      }
      return List.of();
    }

    /**
     * Returns the topics reached from {@code start} by following the segments of a name, beginning
     * at index {@code from}.
     */
    public List<TopicShape> down(List<TopicShape> start, List<String> name, int from) {
      List<TopicShape> found = start;
      for (int i = from; i < name.size() && !found.isEmpty(); i++) {
        Set<TopicShape> next = new LinkedHashSet<>();
        for (TopicShape holder : found) {
          next.addAll(member(holder, name.get(i)));
        }
        found = List.copyOf(next);
      }
      return found;
    }

    private List<TopicShape> namespace(String system, List<String> path) {
      CodeModule module = modules.named(system, path);
      return module != null ? List.of(module.topic()) : path(system, path);
    }

    private List<TopicShape> member(TopicShape holder, String name) {
      asked.accept(name);
      CodeModule module = modules.describedBy(holder);
      if (module == null) {
        List<TopicShape> own = membersNamed.apply(holder, name);
        // A module with the same name as the type may add members to it.
        module = own.isEmpty() ? modules.named(holder.file().system(), holder.symbol()) : null;
        if (module == null) {
          return own;
        }
      }
      List<Object> question = List.of(module, name);
      List<TopicShape> found = answers.putIfAbsent(question, List.of());
      cutShort |= depth >= DEEPEST;
      if (found == null && depth < DEEPEST) {
        depth++;
        found = inModule(module, name);
        depth--;
        answers.put(question, found);
      }
      CodeModule inner = found == null || found.isEmpty() ? modules.inner(module, name) : null;
      return inner != null ? List.of(inner.topic()) : requireNonNullElse(found, List.of());
    }

    private List<TopicShape> inModule(CodeModule module, String name) {
      List<TopicShape> found = listed(module, name);
      found = found.isEmpty() ? declared(module, name) : found;
      for (int i = 0; i < module.parts().size() && found.isEmpty(); i++) {
        Part part = module.parts().get(i);
        found = part.report().exposesImports() ? imported(part.file(), List.of(name)) : found;
      }
      return found.isEmpty() ? handedOnBy(module.topic(), name) : found;
    }

    /** Returns what a wildcard import of a module or type provides under a name. */
    private List<TopicShape> handedOnBy(TopicShape source, String name) {
      CodeModule module = modules.describedBy(source);
      List<TopicShape> found = List.of();
      asked.accept(name);
      cutShort |= ++depth >= DEEPEST;
      for (TopicShape each : module == null ? List.of(source) : sourcesOffering(module, name)) {
        found = depth < DEEPEST && firstAsks(each, name) ? exportedBy(each, name, true) : found;
        if (!found.isEmpty()) {
          break;
        }
      }
      depth--;
      return found;
    }

    /**
     * Returns whether this is the first wildcard lookup of a name in a module. Cyclic wildcard
     * imports would otherwise be tried in every order.
     */
    private boolean firstAsks(TopicShape source, String name) {
      CodeModule module = modules.describedBy(source);
      return module == null || answers.putIfAbsent(List.of(module, "*" + name), List.of()) == null;
    }

    /** Returns what a module or type exports itself under a name. */
    private List<TopicShape> exportedBy(TopicShape source, String name, boolean asPartOfAll) {
      asked.accept(name);
      CodeModule module = modules.describedBy(source);
      if (module == null) {
        return membersNamed.apply(source, name).stream().filter(TopicShape::isVisible).toList();
      }
      if (asPartOfAll && module.exportsByNameOnly(name)) {
        return List.of();
      }
      Set<TopicShape> found = new LinkedHashSet<>(listed(module, name));
      for (TopicShape topic : module.declared().get(name)) {
        SourceModule report = topic.file().connections().moduleOf(topic.scope());
        if (topic.isVisible() && (report == null || !report.hasOnlyListedExports())) {
          found.add(representative(topic));
        }
      }
      return List.copyOf(found);
    }

    private List<TopicShape> listed(CodeModule module, String name) {
      for (int i = 0; i < module.parts().size(); i++) {
        Part part = module.parts().get(i);
        String local = part.report().exports().get(name);
        List<String> path = part.report().reexports().get(name);
        List<TopicShape> found =
            local != null
                ? local(module, part, local)
                : path != null ? withoutPrivateModules(path(module.system(), path)) : List.of();
        if (!found.isEmpty()) {
          return found;
        }
      }
      return List.of();
    }

    /** A re-export of a function or a macro does not take along a private module of its name. */
    private List<TopicShape> withoutPrivateModules(List<TopicShape> namesakes) {
      if (namesakes.size() < 2 || namesakes.stream().noneMatch(TopicShape::isVisible)) {
        return namesakes;
      }
      return namesakes.stream()
          .filter(
              topic -> {
                CodeModule module = modules.describedBy(topic);
                return module == null
                    || module.descriptions().stream().allMatch(TopicShape::isVisible);
              })
          .toList();
    }

    private List<TopicShape> local(CodeModule module, Part part, String name) {
      asked.accept(name);
      List<TopicShape> found = declared(module, name);
      found = found.isEmpty() ? imported(part.file(), List.of(name)) : found;
      CodeModule inner = found.isEmpty() ? modules.inner(module, name) : null;
      return inner != null ? List.of(inner.topic()) : found;
    }

    private List<TopicShape> declared(CodeModule module, String name) {
      List<TopicShape> found = module.declared().get(name);
      return found.isEmpty() ? List.of() : found.stream().map(this::representative).toList();
    }

    private TopicShape representative(TopicShape topic) {
      CodeModule module = modules.describedBy(topic);
      return module == null ? topic : module.topic();
    }
  }
}
