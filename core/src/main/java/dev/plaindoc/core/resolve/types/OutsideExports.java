package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows the project's modules to what they pass on from other libraries. Not thread-safe. */
public final class OutsideExports {
  /** The most modules, or paths, that one question goes through. */
  private static final int MOST_STEPS = 500;

  private final TypeResolver types;
  private final Catalog catalog;
  private final String system;
  private final Libraries.Origin origin;
  private final Set<List<String>> tried = new HashSet<>();

  /** Prepares one question, about the libraries that are installed for a topic's file. */
  public OutsideExports(TypeResolver types, TopicShape from) {
    this.types = types;
    catalog = types.catalog;
    system = from.file().system();
    origin = new Libraries.Origin(from.file().syntax(), from.file());
  }

  /** Returns the declaration in another library that a path ends at. */
  @Nullable Declared at(List<String> path) {
    if (path.isEmpty() || tried.size() == MOST_STEPS || !tried.add(path)) {
      return null;
    }
    String last = Symbols.last(path);
    CodeModule module = catalog.module(system, path.subList(0, path.size() - 1));
    List<CodeModule.Part> parts = module == null ? List.of() : catalog.partsOf(module);
    for (CodeModule.Part part : parts) {
      List<String> next = passedOn(part, last);
      if (next != null) {
        return at(next);
      }
    }
    for (CodeModule.Part part : parts) {
      for (List<String> whole : part.report().wildcardReexports()) {
        Declared found = at(Symbols.join(whole, List.of(last)));
        if (found != null && found.shape() != null) {
          return found;
        }
      }
    }
    boolean ours = module != null && catalog.indirectSystems().contains(module.system());
    return ours && types.libraries.existing(origin, path) == null
        ? null
        : types.libraries.named(origin, path);
  }

  private static @Nullable List<String> passedOn(CodeModule.Part part, String name) {
    SourceModule report = part.report();
    String local = report.exposesImports() ? name : report.exports().get(name);
    List<String> path = report.reexports().get(name);
    return path != null || local == null ? path : part.file().imported(local);
  }

  /**
   * Returns what a module exports from other libraries, by name. A library whose names are unknown,
   * and which is passed on whole, stands under its path and an asterisk.
   */
  public SortedMap<String, Declared> of(CodeModule module) {
    SortedMap<String, Declared> found = new TreeMap<>();
    Map<String, List<String>> paths = new TreeMap<>();
    List<List<String>> pending = new ArrayList<>(List.of(module.name()));
    for (int i = 0; i < Math.min(pending.size(), MOST_STEPS); i++) {
      List<String> source = pending.get(i);
      List<SourceModule> reports = i == 0 ? reportsOf(module) : reportsOf(source);
      for (SourceModule report : reports) {
        Set<String> names = new HashSet<>(report.reexports().keySet());
        names.addAll(report.exports().keySet());
        names.removeAll(i == 0 ? List.of() : report.exportsByNameOnly());
        // What a library has from a file of its own is named as that library exports it.
        List<String> home = homeOf(pending, i);
        names.forEach(name -> paths.putIfAbsent(name, Symbols.join(home, List.of(name))));
        List<List<String>> next = new ArrayList<>(report.wildcardReexports());
        next.removeIf(each -> each.isEmpty() || pending.contains(each));
        pending.addAll(i + 1, next);
      }
      if (reports.isEmpty()
          && catalog.follow(system, walk -> walk.path(system, source)).isEmpty()) {
        found.put(String.join(".", source) + ".*", types.libraries.named(origin, source));
      }
    }
    paths.forEach(
        (name, path) -> {
          List<String> own = Symbols.join(module.name(), List.of(name));
          tried.clear();
          Declared declared =
              catalog.follow(system, walk -> walk.path(system, own)).isEmpty() ? at(path) : null;
          if (declared != null && declared.name().size() > 1) {
            found.put(name, declared);
          }
        });
    return found;
  }

  /** Sources are listed depth first, so the nearest package before one of its files is its own. */
  private static List<String> homeOf(List<List<String>> sources, int file) {
    int at = file;
    while (at > 0 && sources.get(at).get(0).startsWith(":")) {
      at--;
    }
    return sources.get(at);
  }

  private List<SourceModule> reportsOf(CodeModule module) {
    return catalog.partsOf(module).stream().map(CodeModule.Part::report).toList();
  }

  private List<SourceModule> reportsOf(List<String> name) {
    CodeModule own = catalog.module(system, name);
    if (own != null) {
      return reportsOf(own);
    }
    SymbolProvider.Stub stub = types.libraries.stub(origin, Symbols.join(name, List.of("*")));
    return stub == null
        ? List.of()
        : types.libraries.parse(stub).files().get(0).connections().modules();
  }
}
