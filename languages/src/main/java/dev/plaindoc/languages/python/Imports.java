package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.languages.python.PythonParser.ImportLineContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Reports the imports of one file, and the names that its module re-exports. */
final class Imports {
  private final CodeTokens code;
  private final DeclarationParser.Sink sink;

  /** The package that relative imports start from. */
  private final List<String> home;

  private final Map<String, List<String>> aliases = new LinkedHashMap<>();
  private final Map<String, List<String>> assigned = new LinkedHashMap<>();
  private final List<List<String>> wholes = new ArrayList<>();

  /** The names in {@code import a as a}, by which any module says that it exports them. */
  private final Set<String> repeated = new HashSet<>();

  Imports(CodeTokens code, DeclarationParser.Sink sink, List<String> home) {
    this.code = code;
    this.sink = sink;
    this.home = home;
  }

  void read(ImportLineContext line) {
    List<String> module = line.module == null ? List.of() : module(line.module);
    int from = line.names.getStartIndex();
    int to = line.names.getStopIndex() + 1;
    if (code.symbol(from) == '*') {
      sink.importAll(module);
      wholes.add(module);
      return;
    }
    if (code.symbol(from) == '(') {
      to = code.contentEnd(from++);
    }
    while (from < to) {
      int comma = code.find(',', from, to);
      List<String> words = code.words(from, comma);
      int count = words.size();
      boolean renamed = count > 2 && words.get(count - 2).equals("as");
      if (count > 0 && (renamed || line.module != null)) {
        List<String> symbol = new ArrayList<>(module);
        symbol.addAll(words.subList(0, renamed ? count - 2 : count));
        add(words.get(count - 1), symbol);
        if (renamed && count == 3 && words.get(0).equals(words.get(2))) {
          repeated.add(words.get(0));
        }
      } else if (count > 0) {
        add(words.get(0), words.subList(0, 1));
      }
      from = comma + 1;
    }
  }

  private void add(String name, List<String> path) {
    if (aliases.putIfAbsent(name, path) == null) {
      sink.importAs(name, path);
    }
  }

  /**
   * Takes an assignment for a re-export, and returns true, if its value starts with an import from
   * this library or from one that is named after it. Another library's would lead to nothing.
   */
  boolean alias(String name, List<String> dotted) {
    List<String> start = dotted.isEmpty() ? null : aliases.get(dotted.get(0));
    if (start == null
        || start.isEmpty()
        || home.isEmpty()
        || !start.get(0).startsWith(home.get(0))) {
      return false;
    }
    assigned.put(name, Stream.concat(start.stream(), dotted.stream().skip(1)).toList());
    return true;
  }

  /**
   * Adds the exports. Without a list of them, a package exports what it imports from inside itself.
   *
   * @param isPackage whether the file is an {@code __init__}
   * @param isFacade whether it defines nothing, so that a star import can only be meant to export
   */
  void export(SourceModule.Builder module, ExportList listed, boolean isPackage, boolean isFacade) {
    listed.names().stream()
        .filter(name -> !assigned.containsKey(name))
        .forEach(name -> module.export(name, name));
    assigned.forEach(
        (name, path) -> {
          if (listed.isComplete() ? listed.names().contains(name) : !name.startsWith("_")) {
            module.reexport(name, path);
          }
        });
    for (List<String> name : listed.borrowed()) {
      List<String> path = new ArrayList<>(aliases.getOrDefault(name.get(0), home));
      path.addAll(name.subList(aliases.containsKey(name.get(0)) ? 1 : 0, name.size()));
      module.reexportAll(path);
    }
    module.onlyListedExports(listed.isComplete());
    if (listed.isComplete()) {
      return;
    }
    aliases.forEach(
        (name, path) -> {
          if (!name.startsWith("_")
              && (repeated.contains(name) || (isPackage && path.size() > 1 && isOwn(path)))) {
            module.export(name, name);
          }
        });
    for (List<String> path : wholes) {
      if (!path.isEmpty() && (isPackage || isFacade || !ImportPath.isPublic(path))) {
        module.reexportAll(path);
      }
    }
  }

  /** An import from inside this package, or from a private module, is a re-export. */
  private boolean isOwn(List<String> path) {
    return Collections.indexOfSubList(path, home) == 0
        || !ImportPath.isPublic(path.subList(0, path.size() - 1));
  }

  private List<String> module(Token name) {
    int dots = 0;
    while (code.symbol(name.getStartIndex() + dots) == '.') {
      dots++;
    }
    List<String> symbol =
        new ArrayList<>(home.subList(0, dots == 0 ? 0 : Math.max(0, home.size() - dots + 1)));
    symbol.addAll(code.words(name.getStartIndex(), name.getStopIndex() + 1));
    return symbol;
  }
}
