package dev.plaindoc.core.resolve.link;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A catalog over the results of the steps of resolving that have run so far. Thread-safe. */
public final class ProjectCatalog implements Catalog {
  private final Definitions definitions;
  private final Modules modules;
  private final Members members;
  private final ExportGraph graph;
  private final LaterSteps later;
  private final Supplier<ListMultimap<String, TopicShape>> byEnding =
      Suppliers.memoize(this::indexEndings);
  private final Supplier<ListMultimap<String, TopicShape>> mentions =
      Suppliers.memoize(this::indexMentions);

  /**
   * The results of the later steps. They are supplied afterwards, because those steps need a
   * catalog themselves.
   */
  public record LaterSteps(
      @Nullable Hierarchy hierarchy,
      Function<TopicShape, List<List<String>>> publicNames,
      Predicate<TopicShape> shown) {
    /** Stands in before there is a hierarchy. */
    public static final LaterSteps UNKNOWN =
        new LaterSteps(null, topic -> List.of(), topic -> true);
  }

  /** Puts the results together. */
  public ProjectCatalog(
      Definitions definitions,
      Modules modules,
      Members members,
      ExportGraph graph,
      LaterSteps later) {
    this.definitions = definitions;
    this.modules = modules;
    this.members = members;
    this.graph = graph;
    this.later = later;
  }

  /** Returns this catalog with the results of more steps. */
  public ProjectCatalog with(LaterSteps results) {
    return new ProjectCatalog(definitions, modules, members, graph, results);
  }

  @Override
  public SymbolTable table() {
    return definitions.table();
  }

  @Override
  public int[] path(List<String> name) {
    return table().path(name);
  }

  @Override
  public List<TopicShape> at(int name) {
    return definitions.at(name);
  }

  @Override
  public List<TopicShape> overloads(int name, ParameterTypes parameters) {
    return definitions.overloads(name, parameters);
  }

  @Override
  public List<TopicShape> follow(
      String system, Function<ExportGraph.Walk, List<TopicShape>> search) {
    return follow(system, search, name -> {});
  }

  /**
   * Searches the export graph, and passes every name that is looked up on the way to {@code asked}.
   */
  public List<TopicShape> follow(
      String system, Function<ExportGraph.Walk, List<TopicShape>> search, Consumer<String> asked) {
    return indirectSystems().contains(system) ? search.apply(graph.walk(asked)) : List.of();
  }

  @Override
  public Set<String> indirectSystems() {
    return modules.indirectSystems();
  }

  @Override
  public List<TopicShape> endingIn(String segment) {
    return byEnding.get().get(segment);
  }

  private ListMultimap<String, TopicShape> indexEndings() {
    ListMultimap<String, TopicShape> index = MultimapBuilder.hashKeys().arrayListValues(1).build();
    List<TopicShape> topics = new ArrayList<>(definitions.all());
    modules.all().stream().map(CodeModule::topic).filter(TopicShape::isAdded).forEach(topics::add);
    for (TopicShape topic : topics) {
      if ((topic.isDeclaration() || modules.describedBy(topic) != null) && isShown(topic)) {
        Set<String> endings = new HashSet<>(List.of(topic.bareName()));
        publicNames(topic).forEach(name -> endings.add(Symbols.last(name)));
        endings.forEach(ending -> index.put(ending, topic));
      }
    }
    return index;
  }

  @Override
  public @Nullable CodeModule moduleOf(TopicShape topic) {
    return modules.of(topic);
  }

  @Override
  public @Nullable TopicShape holder(TopicShape topic) {
    return members.holder(topic);
  }

  @Override
  public TopicShape firstPart(TopicShape topic) {
    return members.firstPart(topic);
  }

  @Override
  public List<TopicShape> membersNamed(TopicShape type, String name) {
    return members.named(type, name);
  }

  @Override
  public List<TopicShape> ancestors(TopicShape type) {
    return later.hierarchy == null ? List.of() : later.hierarchy.ancestors(type);
  }

  @Override
  public @Nullable TopicShape parent(TopicShape type, String name) {
    return later.hierarchy == null
        ? null
        : later.hierarchy.parents().getOrDefault(type, Map.of()).get(name);
  }

  @Override
  public List<TopicShape> members(TopicShape type) {
    return members.of(type);
  }

  @Override
  public List<TopicShape> parts(TopicShape type) {
    return members.parts(type);
  }

  @Override
  public @Nullable CodeModule module(String system, List<String> name) {
    return indirectSystems().contains(system) ? modules.named(system, name) : null;
  }

  @Override
  public List<CodeModule.Part> partsOf(CodeModule module) {
    return module.parts();
  }

  @Override
  public List<List<String>> publicNames(TopicShape topic) {
    return later.publicNames.apply(topic);
  }

  @Override
  public boolean isShown(TopicShape topic) {
    return later.shown.test(topic);
  }

  /** Returns the functions and values whose prototypes have the name of a type. */
  public List<TopicShape> mentioning(String typeName) {
    return mentions.get().get(typeName);
  }

  private ListMultimap<String, TopicShape> indexMentions() {
    Set<String> types = new HashSet<>();
    List<TopicShape> shown = definitions.all().stream().filter(this::isShown).toList();
    shown.stream()
        .filter(topic -> topic.is(TopicType.Role.CONTAINER))
        .forEach(type -> types.add(type.bareName()));
    ListMultimap<String, TopicShape> index = ArrayListMultimap.create();
    for (TopicShape topic : shown) {
      topic.mentionedWords().stream()
          .filter(types::contains)
          .forEach(type -> index.put(type, topic));
    }
    return index;
  }
}
