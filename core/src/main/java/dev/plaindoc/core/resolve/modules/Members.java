package dev.plaindoc.core.resolve.modules;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Arities;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What holds each topic. A type may be declared in <em>parts</em>, as a partial or reopened class
 * is, and its members may stand in any file, as those of an extension do. Immutable.
 */
public final class Members {
  private final Definitions definitions;
  private final Modules modules;
  private final @Nullable Entity[] holders;

  /** For each part of a type, the first. Members are kept under that. */
  private final Map<Entity, Entity> firstParts = new HashMap<>();

  private final ListMultimap<Entity, Entity> members = ArrayListMultimap.create();
  private final ListMultimap<Entity, Entity> parts = ArrayListMultimap.create();
  private final Map<Entity, ListMultimap<String, Entity>> byName = new ConcurrentHashMap<>();

  /** What the parts of one thing have in common. */
  private record Identity(int name, String arities, String system, @Nullable CodeModule module) {}

  /** Joins the topics of a project. */
  public Members(Definitions definitions, Modules modules) {
    this.definitions = definitions;
    this.modules = modules;
    holders = new Entity[modules.topicCount()];
    Map<Identity, Entity> firsts = new HashMap<>();
    List<Entity> extensions = new ArrayList<>();
    for (Entity topic : definitions.all()) {
      if (topic.is(Trait.EXTENSION)) {
        extensions.add(topic);
      } else if (topic.holdsMembers() || topic.is(Role.CONTAINER)) {
        addPart(topic, firsts.computeIfAbsent(identity(topic), key -> topic));
      }
    }
    joinExtensions(extensions, firsts);
    List<Entity> strays = new ArrayList<>();
    Entity previous = null;
    for (Entity topic : definitions.all()) {
      if (topic.scopeNumber() != SymbolTable.ROOT && topic.scopeNumber() != topic.nameNumber()) {
        Entity holder =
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
    for (Entity topic : definitions.all()) {
      Entity holder = holders[topic.number()];
      if (holder != null) {
        members.put(firstPart(holder), topic);
      }
    }
    extensions.forEach(this::declareIfForeign);
  }

  private void addPart(Entity part, Entity first) {
    firstParts.put(part, first);
    parts.put(first, part);
  }

  /** Makes each extension a part of the type that its name means in its file. */
  private void joinExtensions(List<Entity> extensions, Map<Identity, Entity> firsts) {
    if (extensions.isEmpty()) {
      return;
    }
    ExportGraph graph = new ExportGraph(modules, this::nestedTypes);
    for (Entity extension : extensions) {
      Entity first = firsts.get(identity(extension));
      CodeModule module = modules.of(extension);
      if ((first == null || first.is(Trait.EXTENSION)) && module != null) {
        List<String> symbol = extension.symbol();
        List<String> name =
            symbol.subList(Math.min(module.scope().size(), symbol.size() - 1), symbol.size());
        Entity type =
            typeAmong(
                graph.walk(asked -> {}).path(module.system(), Symbols.join(module.name(), name)));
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

  private List<Entity> nestedTypes(Entity type, String name) {
    int nested = definitions.table().find(Symbols.join(type.symbol(), List.of(name)));
    return nested == SymbolTable.NONE ? List.of() : definitions.at(nested);
  }

  private @Nullable Entity typeAmong(List<Entity> topics) {
    for (Entity topic : topics) {
      if (topic.is(Role.CONTAINER)
          && !topic.is(Trait.EXTENSION)
          && modules.describedBy(topic) == null) {
        return topic;
      }
    }
    return null;
  }

  /** What a library adds to another's type is offered by the module that adds it. */
  private void declareIfForeign(Entity extension) {
    CodeModule module = modules.of(extension);
    if (module != null
        && firstPart(extension).equals(extension)
        && of(extension).stream()
            .anyMatch(member -> member.isDeclaration() && member.isVisible())) {
      module.declareForeign(extension);
    }
  }

  /** Prose may document the types of any language. */
  private Identity identity(Entity topic) {
    CodeModule module = modules.of(topic);
    DefinedFile file = topic.file();
    for (Entity namesake : file.isCode() ? List.<Entity>of() : definitions.at(topic.nameNumber())) {
      if (namesake.file().isCode() && namesake.holdsMembers()) {
        return identity(namesake);
      }
    }
    boolean detached = module != null && module.isDetached();
    return new Identity(
        topic.nameNumber(), topic.arities(), file.system(), detached ? module : null);
  }

  private static boolean areSiblings(Entity one, Entity other) {
    return one.scopeNumber() == other.scopeNumber()
        && one.file().equals(other.file())
        && Arities.agree(one.arities(), other.arities(), one.scope().size());
  }

  private @Nullable Entity byScope(Entity member) {
    List<Entity> namesakes = definitions.at(member.scopeNumber());
    Comparator<Entity> fit =
        Comparator.<Entity, Boolean>comparing(type -> !modules.isForeign(type, member))
            .thenComparing(Entity::holdsMembers)
            .thenComparing(
                type -> Arities.agree(type.arities(), member.arities(), member.scope().size()))
            .thenComparing(type -> type.file().equals(member.file()))
            .thenComparing(type -> type.file().system().equals(member.file().system()));
    Entity best = null;
    for (Entity type : namesakes) {
      if (type.nameNumber() == member.scopeNumber()
          && (type.holdsMembers() || type.isDeclaration())
          && (best == null || fit.compare(type, best) > 0)) {
        best = type;
      }
    }
    return best;
  }

  /** Finds the types that members name by an import of their file, or by their module's exports. */
  private void joinByImports(List<Entity> strays) {
    if (modules.indirectSystems().isEmpty()) {
      return;
    }
    ExportGraph graph = new ExportGraph(modules, (type, name) -> List.of());
    for (Entity member : strays) {
      CodeModule module = modules.of(member);
      List<String> scope = member.scope();
      if (module != null && scope.size() > module.scope().size()) {
        List<String> name = scope.subList(module.scope().size(), scope.size());
        List<Entity> found = graph.walk(asked -> {}).imported(member.file(), name);
        found = found.isEmpty() ? graph.walk(asked -> {}).path(module.system(), name) : found;
        for (Entity type : found) {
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
  public @Nullable Entity holder(Entity topic) {
    return topic.number() == Entity.UNNUMBERED ? null : holders[topic.number()];
  }

  /** Returns the part that stands for a whole type; for any other topic, itself. */
  public Entity firstPart(Entity topic) {
    return firstParts.getOrDefault(topic, topic);
  }

  /** Returns all parts of a type, in the order of the files. */
  public List<Entity> parts(Entity type) {
    List<Entity> found = parts.get(firstPart(type));
    return found.isEmpty() ? List.of(type) : found;
  }

  /** Returns what a topic holds, from all parts and files, with the groups among it. */
  public List<Entity> of(Entity holder) {
    Entity first = firstPart(holder);
    return members.containsKey(first) ? members.get(first) : List.of();
  }

  /** Returns the members that have a name. */
  public List<Entity> named(Entity holder, String name) {
    Entity first = firstPart(holder);
    return members.containsKey(first)
        ? byName
            .computeIfAbsent(first, type -> Multimaps.index(of(type), Entity::bareName))
            .get(name)
        : List.of();
  }
}
