package dev.plaindoc.core.resolve.modules;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.syntax.Arities;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The <em>holder</em> of each topic (the type or module that it is a member of), and the members of
 * each holder. A type may be declared in <em>parts</em>, as a partial or reopened class is, and its
 * members may stand in any file, as those of an extension do. Immutable.
 */
public final class Members {
  private final Definitions definitions;
  private final Modules modules;
  private final Map<Integer, ListMultimap<DefinedFile, TopicShape>> byFile = new HashMap<>();
  private final @Nullable TopicShape[] holders;

  /** For each part of a type, the first. Members are kept under that. */
  private final @Nullable TopicShape[] firstParts;

  private final List<List<TopicShape>> members;
  private final ListMultimap<TopicShape, TopicShape> parts = ArrayListMultimap.create();
  private final Map<TopicShape, Map<String, List<TopicShape>>> byName = new ConcurrentHashMap<>();

  /** Joins the topics of a project. */
  public Members(Definitions definitions, Modules modules) {
    this.definitions = definitions;
    this.modules = modules;
    holders = new TopicShape[modules.topicCount()];
    firstParts = new TopicShape[holders.length];
    members = new ArrayList<>(Collections.nCopies(holders.length, List.of()));
    Map<List<Object>, TopicShape> firsts = new HashMap<>();
    List<TopicShape> extensions = new ArrayList<>();
    for (TopicShape topic : definitions.all()) {
      if (topic.is(Trait.EXTENSION)) {
        extensions.add(topic);
      } else if (topic.holdsMembers() || topic.is(Role.CONTAINER)) {
        addPart(topic, firsts.computeIfAbsent(identity(topic), key -> topic));
      }
    }
    joinExtensions(extensions, firsts);
    List<TopicShape> strays = new ArrayList<>();
    TopicShape previous = null;
    for (TopicShape topic : definitions.all()) {
      if (topic.scopeNumber() != SymbolTable.ROOT && topic.scopeNumber() != topic.nameNumber()) {
        TopicShape holder =
            previous != null && areSiblings(previous, topic)
                ? holders[previous.number()]
                : byScope(topic);
        holders[topic.number()] = holder;
        previous = topic;
        if (holder == null || modules.isForeign(holder, topic)) {
          strays.add(topic);
        }
      }
    }
    joinByImports(strays);
    for (TopicShape topic : definitions.all()) {
      TopicShape holder = holders[topic.number()];
      if (holder != null) {
        int first = firstPart(holder).number();
        if (members.get(first).isEmpty()) {
          members.set(first, new ArrayList<>());
        }
        members.get(first).add(topic);
      }
    }
    extensions.forEach(this::declareIfForeign);
  }

  private void addPart(TopicShape part, TopicShape first) {
    firstParts[part.number()] = first;
    parts.put(first, part);
  }

  /** Makes each extension a part of the type that its name means in its file. */
  private void joinExtensions(List<TopicShape> extensions, Map<List<Object>, TopicShape> firsts) {
    if (extensions.isEmpty()) {
      return;
    }
    ExportGraph graph = new ExportGraph(modules, this::nestedTypes);
    for (TopicShape extension : extensions) {
      TopicShape first = firsts.get(identity(extension));
      CodeModule module = modules.of(extension);
      if ((first == null || first.is(Trait.EXTENSION)) && module != null) {
        List<String> symbol = extension.symbol();
        List<String> name =
            symbol.subList(Math.min(module.scope().size(), symbol.size() - 1), symbol.size());
        List<TopicShape> found =
            graph.walk(asked -> {}).path(module.system(), Symbols.join(module.name(), name));
        TopicShape type = typeAmong(found);
        // One that can have no members only adds its comment, and may add that to anything.
        TopicShape other =
            type != null || extension.holdsMembers()
                ? null
                : Iterables.find(found, each -> !each.is(Trait.EXTENSION), null);
        if (other != null) {
          firstParts[extension.number()] = other;
          continue;
        }
        type =
            type != null
                ? type
                : typeAmong(graph.walk(asked -> {}).imported(extension.file(), name));
        first = type != null ? firstPart(type) : first;
      }
      addPart(
          extension,
          first != null ? first : firsts.computeIfAbsent(identity(extension), key -> extension));
    }
  }

  private List<TopicShape> nestedTypes(TopicShape type, String name) {
    int nested = definitions.table().find(Symbols.join(type.symbol(), List.of(name)));
    return nested == SymbolTable.NONE ? List.of() : definitions.at(nested);
  }

  private @Nullable TopicShape typeAmong(List<TopicShape> topics) {
    for (TopicShape topic : topics) {
      if (topic.is(Role.CONTAINER)
          && !topic.is(Trait.EXTENSION)
          && modules.describedBy(topic) == null) {
        return topic;
      }
    }
    return null;
  }

  /**
   * Declares an extension of another library's type in the module that contains it, so that its
   * members are documented there.
   */
  private void declareIfForeign(TopicShape extension) {
    CodeModule module = modules.of(extension);
    if (module != null
        && firstPart(extension).equals(extension)
        && of(extension).stream()
            .anyMatch(member -> member.isDeclaration() && member.isVisible())) {
      module.declareForeign(extension);
    }
  }

  /**
   * Returns what the parts of one type have in common. Prose may document the types of any
   * language.
   */
  private List<Object> identity(TopicShape topic) {
    CodeModule module = modules.of(topic);
    DefinedFile file = topic.file();
    for (TopicShape namesake :
        file.isCode() ? List.<TopicShape>of() : definitions.at(topic.nameNumber())) {
      if (namesake.file().isCode() && namesake.holdsMembers()) {
        return identity(namesake);
      }
    }
    return List.of(
        topic.nameNumber(),
        topic.arities(),
        file.system(),
        module != null && module.isDetached() ? module : "");
  }

  private static boolean areSiblings(TopicShape one, TopicShape other) {
    return one.scopeNumber() == other.scopeNumber()
        && one.file().equals(other.file())
        && Arities.agree(one.arities(), other.arities(), one.scope().size());
  }

  private @Nullable TopicShape byScope(TopicShape member) {
    List<TopicShape> namesakes = definitions.at(member.scopeNumber());
    TopicShape own = namesakes.size() > 1 ? fitInOwnFile(member, namesakes) : null;
    if (own != null) {
      return own;
    }
    TopicShape best = null;
    for (TopicShape type : namesakes) {
      if (type.nameNumber() == member.scopeNumber()
          && (type.holdsMembers() || type.isDeclaration())
          && (best == null || fitness(member).compare(type, best) > 0)) {
        best = type;
      }
    }
    return best;
  }

  /**
   * Returns a holder that no other can beat, without a look at each of the thousands of times that
   * a class may be reopened.
   */
  private @Nullable TopicShape fitInOwnFile(TopicShape member, List<TopicShape> namesakes) {
    for (TopicShape type :
        byFile
            .computeIfAbsent(
                member.scopeNumber(), key -> Multimaps.index(namesakes, TopicShape::file))
            .get(member.file())) {
      if (type.nameNumber() == member.scopeNumber()
          && type.holdsMembers()
          && !modules.isForeign(type, member)
          && Arities.agree(type.arities(), member.arities(), member.scope().size())) {
        return type;
      }
    }
    return null;
  }

  /** Orders the namesakes that might hold a member. */
  private Comparator<TopicShape> fitness(TopicShape member) {
    return Comparator.<TopicShape, Boolean>comparing(type -> !modules.isForeign(type, member))
        .thenComparing(TopicShape::holdsMembers)
        .thenComparing(
            type -> Arities.agree(type.arities(), member.arities(), member.scope().size()))
        .thenComparing(type -> type.file().equals(member.file()))
        .thenComparing(type -> type.file().system().equals(member.file().system()));
  }

  /** Finds the types that members name by an import of their file, or by their module's exports. */
  private void joinByImports(List<TopicShape> strays) {
    if (modules.indirectSystems().isEmpty()) {
      return;
    }
    ExportGraph graph = new ExportGraph(modules, (type, name) -> List.of());
    for (TopicShape member : strays) {
      CodeModule module = modules.of(member);
      List<String> scope = member.scope();
      if (module != null && scope.size() > module.scope().size()) {
        List<String> name = scope.subList(module.scope().size(), scope.size());
        List<TopicShape> found = graph.walk(asked -> {}).imported(member.file(), name);
        found = found.isEmpty() ? graph.walk(asked -> {}).path(module.system(), name) : found;
        for (TopicShape type : found) {
          if (modules.describedBy(type) == null) {
            holders[member.number()] = type;
            break;
          }
        }
      }
    }
  }

  /**
   * Returns what holds a topic: a type, a module's topic, or a function or variable with members.
   */
  public @Nullable TopicShape holder(TopicShape topic) {
    return topic.number() == TopicShape.UNNUMBERED ? null : holders[topic.number()];
  }

  /** Returns the part that stands for a whole type; for any other topic, itself. */
  public TopicShape firstPart(TopicShape topic) {
    TopicShape first = topic.number() == TopicShape.UNNUMBERED ? null : firstParts[topic.number()];
    return first == null ? topic : first;
  }

  /** Returns all parts of a type, in the order of the files. */
  public List<TopicShape> parts(TopicShape type) {
    List<TopicShape> found = parts.get(firstPart(type));
    return found.isEmpty() ? List.of(type) : found;
  }

  /** Returns what a topic holds, from all parts and files, with the groups among it. */
  public List<TopicShape> of(TopicShape holder) {
    int first = firstPart(holder).number();
    return first == TopicShape.UNNUMBERED ? List.of() : members.get(first);
  }

  /** Returns the members that have a name. */
  public List<TopicShape> named(TopicShape holder, String name) {
    TopicShape first = firstPart(holder);
    Map<String, List<TopicShape>> index = byName.get(first);
    if (index == null) {
      index = new HashMap<>();
      for (TopicShape member : of(first)) {
        index.computeIfAbsent(member.bareName(), key -> new ArrayList<>(1)).add(member);
      }
      byName.put(first, index);
    }
    return index.getOrDefault(name, List.of());
  }
}
