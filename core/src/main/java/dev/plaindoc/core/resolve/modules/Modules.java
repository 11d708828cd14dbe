package dev.plaindoc.core.resolve.modules;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The modules of a project, and the module of each topic. Immutable. */
public final class Modules {
  private final List<CodeModule> all = new ArrayList<>();
  private final Map<Key, CodeModule> byName = new HashMap<>();
  private final Map<Key, CodeModule> byPublicName = new HashMap<>();
  private final Set<String> indirectSystems = new HashSet<>();
  private final List<@Nullable CodeModule> homes;
  private final List<List<TopicShape>> numbered = new ArrayList<>();
  private final Map<TopicShape, CodeModule> described = new HashMap<>();

  /** The methods that a record gets by itself are slow to start, and every run needs these. */
  private record Key(String system, List<String> name) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && system.equals(key.system) && name.equals(key.name);
    }

    @Override
    public int hashCode() {
      return system.hashCode() * 31 + name.hashCode();
    }
  }

  /**
   * Merges what each file declares about its modules.
   *
   * @param moduleType the type of the topic that is added for a module with none of its own
   */
  public Modules(Definitions definitions, TopicType moduleType) {
    for (DefinedFile file : definitions.files()) {
      file.connections().modules().forEach(report -> add(file, report));
    }
    definitions.files().forEach(file -> numbered.add(new ArrayList<>(file.topics().size())));
    homes = new ArrayList<>(definitions.all().size() + all.size());
    SourceModule lastReport = null;
    CodeModule module = null;
    TopicShape previous = null;
    for (TopicShape topic : definitions.all()) {
      SourceModule report =
          previous != null && lastReport != null && isBeside(previous, topic, lastReport)
              ? lastReport
              : reportOf(topic);
      previous = topic;
      if (!Objects.equals(report, lastReport)) {
        module = report == null ? null : byName.get(new Key(report.system(), report.name()));
        lastReport = report;
      }
      homes.add(module);
      numbered.get(topic.file().position()).add(topic);
      if (module != null && report != null) {
        place(topic, report.scope(), module);
      }
    }
    for (CodeModule each : all) {
      if (each.descriptions().isEmpty()) {
        List<String> symbol = each.scope().isEmpty() ? each.name() : each.scope();
        ScopedName name =
            symbol.isEmpty()
                ? ScopedName.global(List.of(""))
                : new ScopedName(symbol.subList(0, symbol.size() - 1), symbol);
        describe(
            each,
            TopicShape.added(
                homes.size(), each.parts().get(0).file(), moduleType, each.toString(), name));
        homes.add(each);
        numbered.get(each.topic().file().position()).add(each.topic());
      }
    }
  }

  private void add(DefinedFile file, SourceModule report) {
    CodeModule module = byName.get(new Key(report.system(), report.name()));
    if (module == null) {
      module = new CodeModule();
      byName.put(new Key(report.system(), report.name()), module);
      all.add(module);
    }
    module.add(new CodeModule.Part(file, report));
    boolean direct =
        report.scope().equals(report.name())
            && report.exports().isEmpty()
            && report.reexports().isEmpty()
            && report.wildcardReexports().isEmpty()
            && !report.exposesImports();
    for (List<String> name : report.publicNames()) {
      byPublicName.putIfAbsent(new Key(report.system(), name), module);
      direct &= name.equals(report.name());
    }
    if (!direct) {
      indirectSystems.add(report.system());
    }
  }

  /** Returns whether a topic is surely in the module of the one before, as most members are. */
  private static boolean isBeside(TopicShape previous, TopicShape topic, SourceModule report) {
    return previous.scopeNumber() == topic.scopeNumber()
        && previous.file().equals(topic.file())
        && previous.isDeclaration()
        && topic.file().connections().modules().size() == 1
        && topic.scope().size() >= report.scope().size();
  }

  /**
   * Returns the module declaration that a topic falls under. The names of prose topics do not
   * follow the code's scopes, so they default to the file's first module.
   */
  private static @Nullable SourceModule reportOf(TopicShape topic) {
    FileConnections connections = topic.file().connections();
    SourceModule report = connections.moduleOf(topic.symbol());
    return report == null && !topic.isDeclaration() && !connections.modules().isEmpty()
        ? connections.modules().get(0)
        : report;
  }

  private void place(TopicShape topic, List<String> scope, CodeModule module) {
    if (topic.is(Trait.AUTOMATIC) || topic.is(Trait.EXTENSION)) {
      return;
    }
    if (topic.is(Role.FILE)) {
      describe(module, topic);
    } else if (topic.symbol().size() == scope.size() && topic.symbol().equals(scope)) {
      describe(module, topic);
      List<String> name = module.name();
      CodeModule outer =
          name.isEmpty() ? null : named(module.system(), name.subList(0, name.size() - 1));
      if (outer != null && topic.isDeclaration()) {
        outer.declare(topic);
      }
    } else if (topic.isDeclaration() && topic.scope().size() == scope.size()) {
      module.declare(topic);
      CodeModule inner = topic.is(Role.CONTAINER) ? inner(module, topic.bareName()) : null;
      if (inner != null && inner.scope().equals(topic.symbol())) {
        describe(inner, topic);
      }
    }
  }

  private void describe(CodeModule module, TopicShape topic) {
    module.describe(topic);
    described.put(topic, module);
  }

  /** Returns the modules, in the order of their first files. */
  public List<CodeModule> all() {
    return all;
  }

  /** Returns how many topics have numbers, with those that were added for modules. */
  public int topicCount() {
    return homes.size();
  }

  /** Returns the module that a topic is in. */
  public @Nullable CodeModule of(TopicShape topic) {
    return topic.number() == TopicShape.UNNUMBERED ? null : homes.get(topic.number());
  }

  /** Returns the module that a topic is about, if it is about one. */
  public @Nullable CodeModule describedBy(TopicShape topic) {
    return described.get(topic);
  }

  /** Returns the module with a name or a public name. */
  public @Nullable CodeModule named(String system, List<String> name) {
    Key key = new Key(system, name);
    CodeModule module = byName.get(key);
    return module != null ? module : byPublicName.get(key);
  }

  /** Returns the module whose name is that of another and one more segment. */
  @Nullable CodeModule inner(CodeModule outer, String segment) {
    return byName.get(new Key(outer.system(), Symbols.join(outer.name(), List.of(segment))));
  }

  /**
   * Returns the module systems in which an import path can differ from a symbol, because of
   * re-exports or detached modules. In the others, such as Java's, the symbol table answers every
   * question.
   */
  public Set<String> indirectSystems() {
    return indirectSystems;
  }

  /**
   * Returns whether a topic is in a {@linkplain CodeModule#isDetached detached} module other than
   * that of {@code from}, so that its symbol alone does not reach it.
   */
  public boolean isForeign(TopicShape topic, TopicShape from) {
    CodeModule module = of(topic);
    return module != null && !module.equals(of(from)) && module.isDetached();
  }

  /** Returns the checksum of where imports and exports lead. */
  public long checksumOfExports() {
    ByteWriter out = new ByteWriter();
    for (CodeModule module : all) {
      for (CodeModule.Part part :
          indirectSystems.contains(module.system()) ? module.parts() : List.<CodeModule.Part>of()) {
        FileConnections connections = part.file().connections();
        out.wide(part.file().identity()).wide(module.topic().identity());
        new FileConnections(
                connections.passesOnImports() ? connections.imports() : List.of(),
                List.of(part.report()))
            .writeTo(out);
      }
    }
    return out.takeChecksum();
  }

  /** Returns the topics of a file with their entries, and those that were added for its modules. */
  public List<TopicShape> numberedIn(DefinedFile file) {
    return numbered.get(file.position());
  }
}
