package dev.plaindoc.languages.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that one module declares and imports, by which a path in it is made absolute. */
final class ModuleScope {
  /** The longest chain of imports that start with the name of another import. */
  private static final int LONGEST_CHAIN = 8;

  private final CrateLayout.Place file;
  private final List<String> symbol;
  private final Set<String> declared = new HashSet<>();
  private final Map<String, List<String>> imported = new HashMap<>();

  ModuleScope(CrateLayout.Place file, List<String> symbol) {
    this.file = file;
    this.symbol = symbol;
  }

  List<String> symbol() {
    return symbol;
  }

  void declare(String name) {
    declared.add(name);
  }

  void use(String name, List<String> path) {
    imported.putIfAbsent(name, path);
  }

  /** Returns whether a path may lead to something in this crate. */
  boolean mayBeOwn(List<String> path) {
    boolean unknown = !declared.contains(path.get(0)) && !imported.containsKey(path.get(0));
    return (path.size() == 1 && unknown)
        ? (imported.containsKey(UseTree.GLOB) && !Prelude.has(path.get(0)))
        : absolute(path).get(0).equals(symbol.get(0));
  }

  /** Returns a path from the name of its crate on. An unknown first name is another crate's. */
  List<String> absolute(List<String> path) {
    return absolute(path, 0);
  }

  private List<String> absolute(List<String> path, int chain) {
    if (path.isEmpty()) {
      return file.crate();
    }
    String first = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (first.equals("crate")) {
      return join(file.crate(), rest);
    }
    if (first.equals("self") || first.equals("super")) {
      return relative(first.equals("self") ? rest : path);
    }
    if (declared.contains(first)) {
      return join(symbol, path);
    }
    List<String> source = imported.get(first);
    // After "use anyhow::anyhow", that name still starts paths into the other crate.
    if (source == null
        || source.isEmpty()
        || chain == LONGEST_CHAIN
        || (source.get(0).equals(first) && !rest.isEmpty())) {
      return file.pathsFromRoot()
              && !Prelude.CRATES.contains(first)
              && !file.dependencies().containsKey(first)
          ? join(file.crate(), path)
          : List.copyOf(path);
    }
    return join(absolute(source, chain + 1), rest);
  }

  private List<String> relative(List<String> path) {
    int up = 0;
    while (up < path.size() && path.get(up).equals("super")) {
      up++;
    }
    int kept = Math.max(file.crate().size(), symbol.size() - up);
    return join(symbol.subList(0, kept), path.subList(up, path.size()));
  }

  private static List<String> join(List<String> first, List<String> second) {
    List<String> joined = new ArrayList<>(first);
    joined.addAll(second);
    return List.copyOf(joined);
  }
}
