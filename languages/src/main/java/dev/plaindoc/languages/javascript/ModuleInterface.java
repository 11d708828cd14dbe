package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.languages.javascript.npm.ScriptFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file imports and exports, as an ES module or by CommonJS. */
final class ModuleInterface {
  private static final String DEFAULT = "default";

  private final CodeTokens code;
  private final DeclarationParser.Sink sink;
  private final ScriptFile file;
  private final Map<String, String> exports = new LinkedHashMap<>();
  private final Map<String, List<String>> reexports = new LinkedHashMap<>();
  private final List<List<String>> wildcardReexports = new ArrayList<>();
  private final List<SourceModule> namespaces = new ArrayList<>();
  private final Map<String, List<String>> requiredAs = new HashMap<>();
  private final Map<String, List<String>> importedAs = new HashMap<>();

  /** The name after {@code export =}. */
  private String wholeExport = "";

  private boolean hasExportKeyword;
  private boolean isModule;
  private boolean isCommonJs;
  private @Nullable Set<String> exportedLocals;

  /** Reads the statements that list names, and reports the imports. */
  ModuleInterface(CodeTokens code, DeclarationParser.Sink sink, ScriptFile file) {
    this.code = code;
    this.sink = sink;
    this.file = file;
    List<Integer> assignCalls = new ArrayList<>();

    for (int at = 0; at < code.count(); at = next(at)) {
      if (!code.isWord(at) || code.symbol(at - 1) == '.') {
        continue;
      }
      if (code.is(at, "export")) {
        hasExportKeyword = true;
        readExport(code.is(at + 1, "type") && !code.isWord(at + 2) ? at + 2 : at + 1);
      } else if (code.is(at, "import")
          && code.symbol(at + 1) != '('
          && code.symbol(at + 1) != '.') {
        isModule = true;
        readImport(code.is(at + 1, "type") && !code.is(at + 2, "from") ? at + 2 : at + 1);
      } else if (code.is(at, "exports")) {
        readAssignment(at + 1);
      } else if (code.is(at, "module")
          && code.symbol(at + 1) == '.'
          && code.is(at + 2, "exports")) {
        readAssignment(at + 3);
      } else if (code.is(at, "Object") && code.is(at + 2, "assign") && code.symbol(at + 3) == '(') {
        assignCalls.add(at + 3);
      } else if (code.symbol(at + 1) == '=' && code.symbol(at - 1) != '=') {
        bind(at, required(at + 2));
        if (isExportsObject(at + 2)) {
          wildcardReexports.add(plus(file.name(), code.text(at)));
        }
      } else if (code.symbol(at + 1) == '{' && code.symbol(code.skip(at + 1)) == '=') {
        destructure(at + 1, required(code.skip(at + 1) + 1));
      }
    }
    assignCalls.forEach(this::readAssignCall);
  }

  /** Steps over brackets, but into the block of an {@code if} that asks for {@code module}. */
  private int next(int at) {
    int block = code.is(at, "if") ? code.skip(at + 1) : -1;
    for (int word = at + 2; word < block && code.symbol(block) == '{'; word++) {
      if (code.is(word - 1, "typeof") && code.is(word, "module")) {
        return block + 1;
      }
    }
    return code.skip(at);
  }

  /** Reads {@code Object.assign(exported, other)}, which hands on what another module exports. */
  private void readAssignCall(int arguments) {
    int end = code.contentEnd(arguments);
    int comma = code.find(',', arguments + 1, end);
    String target = comma > arguments + 1 ? code.text(arguments + 1, comma) : "";
    if (target.matches("(?:module\\.)?exports") || target.equals(exports.get(DEFAULT))) {
      for (int at = comma + 1; at < end; at = code.find(',', at, end) + 1) {
        List<String> path =
            code.find(',', at, end) == at + 1 ? requiredAs.get(code.text(at)) : required(at);
        if (path != null) {
          isCommonJs = true;
          wildcardReexports.add(withoutDefault(path));
          wildcardReexports.add(path);
        }
      }
    }
  }

  private void readExport(int at) {
    if (code.symbol(at) == '{') {
      List<String> source = source(code.skip(at));
      eachName(
          at,
          "as",
          (inner, outer) -> {
            if (source == null && requiredAs.containsKey(inner)) {
              reexports.put(outer, requiredAs.get(inner));
            } else if (source == null) {
              exports.put(outer, inner);
            } else {
              reexports.put(outer, plus(source, inner));
            }
          });
    } else if (code.symbol(at) == '*') {
      List<String> source = source(code.is(at + 1, "as") ? at + 3 : at + 1);
      if (source != null && code.is(at + 1, "as")) {
        reexports.put(name(at + 2), source);
      } else if (source != null) {
        wildcardReexports.add(source);
      }
    } else if (code.is(at, "import") && code.symbol(at + 2) == '=') {
      List<String> path = required(at + 3);
      reexports.put(
          code.text(at + 1),
          path != null
              ? path
              : Stream.concat(file.name().stream(), code.words(at + 3, pathEnd(at + 3)).stream())
                  .toList());
    } else if (code.is(at, "const")
        && code.symbol(at + 2) == '='
        && pathEnd(at + 3) == at + 6
        && isBareName(at + 5)
        && !code.hasDocumentationAbove(at - 1)) {
      // An ES wrapper names again each export of the CommonJS file beside it.
      List<String> path = importedAs.get(code.text(at + 3));
      if (path != null && withoutDefault(path).equals(file.name())) {
        reexports.put(code.text(at + 1), plus(path, code.text(at + 5)));
      }
    } else if (code.is(at, DEFAULT) || code.symbol(at) == '=') {
      exportValue(DEFAULT, at + 1);
      wholeExport = code.symbol(at) == '=' ? code.text(at + 1) : wholeExport;
      if (code.symbol(at) == '=' && isOnlyNamespace(code.text(at + 1))) {
        wildcardReexports.add(plus(file.name(), code.text(at + 1)));
      }
    }
  }

  /** Returns whether a value is, or becomes, the object that CommonJS exports. */
  private boolean isExportsObject(int at) {
    int end =
        code.is(at, "module") && code.is(at + 2, "exports")
            ? at + 3
            : code.is(at, "exports") ? at + 1 : -1;
    int value = end + 1;
    while (code.isWord(value) && code.symbol(pathEnd(value)) == '=') {
      value = pathEnd(value) + 1;
    }
    return end > 0
        && (code.symbol(end) == ';' || (code.symbol(end) == '=' && code.symbol(value) == '{'));
  }

  /** The members of a class of the same name would be taken for the namespace's. */
  private boolean isOnlyNamespace(String name) {
    boolean found = false;
    for (int at = 0; at < code.count(); at = code.skip(at)) {
      if (code.is(at + 1, name) && (code.is(at, "class") || code.is(at, "interface"))) {
        return false;
      }
      found |= code.is(at, "namespace") && code.is(at + 1, name);
    }
    return found;
  }

  /** Reports a namespace that lists exports as a module, since they may be declared outside it. */
  void readNamespace(int body, List<String> symbol) {
    List<String> name = Stream.concat(file.name().stream(), symbol.stream()).toList();
    boolean isWhole = symbol.equals(List.of(wholeExport));
    SourceModule.Builder module = null;
    for (int at = body + 1; at < code.contentEnd(body) && !symbol.isEmpty(); at = code.skip(at)) {
      if (code.is(at, "export") && code.symbol(at + 1) == '{' && code.skip(at + 1) > at + 3) {
        SourceModule.Builder listing =
            module != null ? module : SourceModule.builder("npm", name).scope(symbol);
        eachName(
            at + 1,
            "as",
            (inner, outer) -> {
              listing.reexport(outer, importedAs.getOrDefault(inner, plus(file.name(), inner)));
              if (isWhole && outer.equals(DEFAULT)) {
                exports.put(DEFAULT, inner);
              }
            });
        module = listing;
      }
    }
    if (module != null) {
      namespaces.add(module.exportByNameOnly(DEFAULT).build());
      if (isWhole) {
        wildcardReexports.add(name);
      }
    }
  }

  private void readImport(int from) {
    int end = from;
    // At most a default, a comma, and a list or the three words of a namespace come before "from".
    for (int step = 0;
        step < 5
            && end < code.count()
            && !code.is(end, "from")
            && code.kind(end) != Tokens.Kind.STRING
            && code.symbol(end) != '=';
        step++) {
      end = code.skip(end);
    }
    List<String> source = source(end);
    for (int at = from; source != null && at < end; at = code.skip(at)) {
      if (code.symbol(at) == '{') {
        eachName(at, "as", (outer, local) -> importAs(local, plus(source, outer)));
      } else if (code.is(at - 1, "as")) {
        importAs(code.text(at), source);
      } else if (at == from && code.isWord(at)) {
        importAs(code.text(at), plus(source, DEFAULT));
      }
    }
  }

  private void importAs(String local, List<String> path) {
    sink.importAs(local, path);
    importedAs.put(local, path);
  }

  /** Returns the module in {@code from "x"}. */
  private @Nullable List<String> source(int at) {
    return code.is(at, "from") && code.kind(at + 1) == Tokens.Kind.STRING
        ? file.resolve(name(at + 1))
        : null;
  }

  /** Returns the path of {@code require("x")} or {@code require("x").name}. JSON is only data. */
  private @Nullable List<String> required(int at) {
    if (!code.is(at, "require")
        || code.kind(at + 2) != Tokens.Kind.STRING
        || name(at + 2).endsWith(".json")
        || code.symbol(at + 3) != ')') {
      return null;
    }
    boolean member = code.symbol(at + 4) == '.' && code.isWord(at + 5);
    return code.symbol(at + (member ? 6 : 4)) == '('
        ? null
        : plus(file.resolve(name(at + 2)), member ? code.text(at + 5) : DEFAULT);
  }

  private void bind(int name, @Nullable List<String> path) {
    if (path != null) {
      sink.importAs(code.text(name), path);
      requiredAs.put(code.text(name), path);
    }
  }

  private void destructure(int braces, @Nullable List<String> path) {
    if (path != null) {
      eachName(
          braces, ":", (outer, local) -> sink.importAs(local, plus(withoutDefault(path), outer)));
    }
  }

  /** Reads what follows {@code exports} or {@code module.exports}. */
  private void readAssignment(int at) {
    boolean named = code.symbol(at) == '.' && code.isWord(at + 1);
    int sign = named ? at + 2 : at;
    if (code.symbol(sign) != '=' || code.symbol(sign + 1) == '=') {
      return;
    }
    isCommonJs = true;
    int value = sign + 1;
    while (code.isWord(value)
        && code.symbol(pathEnd(value)) == '='
        && code.symbol(pathEnd(value) + 1) != '>') {
      value = pathEnd(value) + 1;
    }
    String name = named ? code.text(at + 1) : DEFAULT;
    List<String> path = isBareName(value) ? requiredAs.get(code.text(value)) : required(value);
    if (named && path != null && file.isOfDependency(path)) {
      // The other library is not read, so this line is all that can be shown of the export.
      int start = code.is(at - 3, "module") ? at - 3 : at - 1;
      int end = isBareName(value) ? value + 1 : pathEnd(value + 3);
      sink.declare(
          Declaration.builder("Variable", name, code.start(at + 1))
              .span(code.start(start), code.end(end - 1))
              .prototype(code.text(start, end))
              .build());
      exports.put(name, name);
      return;
    }
    if (!exportValue(name, value)) {
      boolean ownName =
          !named
              && (code.is(value, "function") || code.is(value, "class"))
              && code.kind(value + 1) == Tokens.Kind.WORD;
      exports.put(name, named ? name : ownName ? code.text(value + 1) : "exports");
    }
  }

  private int pathEnd(int word) {
    int end = word + 1;
    while (code.symbol(end) == '.' && code.isWord(end + 1)) {
      end += 2;
    }
    return end;
  }

  /** Exports a value that stands for other declarations, and returns whether it does. */
  private boolean exportValue(String name, int value) {
    List<String> path = isBareName(value) ? requiredAs.get(code.text(value)) : required(value);
    if (path != null) {
      reexports.put(name, path);
      if (name.equals(DEFAULT)) {
        wildcardReexports.add(withoutDefault(path));
      }
    } else if (code.symbol(value) == '{' && name.equals(DEFAULT)) {
      exportProperties(value);
    } else if (isBareName(value)) {
      exports.put(name, code.text(value));
    } else {
      return false;
    }
    return true;
  }

  private boolean isBareName(int at) {
    int next = at + 1;
    return code.kind(at) == Tokens.Kind.WORD
        && (next >= code.count()
            || ";,}".indexOf(code.symbol(next)) >= 0
            || (code.startsLine(next) && code.isWord(next)));
  }

  private void exportProperties(int braces) {
    int end = code.contentEnd(braces);
    for (int at = braces + 1; at < end; at = code.find(',', at, end) + 1) {
      int key = at;
      while (key + 1 < end
          && (code.symbol(key) == '*'
              || (code.isWord(key) && code.symbol(key + 1) != ':' && code.isWord(key + 1)))) {
        key++;
      }
      List<String> spread = code.symbol(at) == '.' ? required(at + 3) : null;
      if (spread != null) {
        wildcardReexports.add(withoutDefault(spread));
      } else if (isBareName(key) && requiredAs.containsKey(code.text(key))) {
        exportValue(name(key), key);
      } else if (code.symbol(key) == 0
          && !(code.symbol(key + 1) == ':' && exportValue(name(key), key + 2))) {
        exports.put(name(key), name(key));
      }
    }
  }

  /**
   * Calls an action with the two names of each item in braces, as in {@code a as b}. A single name
   * is passed as both.
   */
  private void eachName(int braces, String separator, BiConsumer<String, String> action) {
    int end = code.contentEnd(braces);
    for (int at = braces + 1; at < end; ) {
      int comma = code.find(',', at, end);
      int first = code.is(at, "type") && (comma - at) % 2 == 0 ? at + 1 : at;
      if (first < comma && code.symbol(first) == 0) {
        boolean renamed = first + 2 < comma && code.text(first + 1).equals(separator);
        action.accept(name(first), name(renamed ? first + 2 : first));
      }
      at = comma + 1;
    }
  }

  /** Returns a word, or a string without its quotes. */
  private String name(int at) {
    String text = code.text(at);
    return code.kind(at) == Tokens.Kind.STRING && text.length() > 1
        ? text.substring(1, text.length() - 1)
        : text;
  }

  private static List<String> withoutDefault(List<String> path) {
    return path.get(path.size() - 1).equals(DEFAULT) ? path.subList(0, path.size() - 1) : path;
  }

  private static List<String> plus(List<String> path, String name) {
    return Stream.concat(path.stream(), Stream.of(name)).toList();
  }

  /** Notes a declaration that has the {@code export} keyword. */
  void export(String name, boolean asDefault) {
    isModule = true;
    if (asDefault || !reexports.getOrDefault(name, List.of()).contains(file.name().get(0))) {
      exports.put(asDefault ? DEFAULT : name, name);
    }
  }

  /** Returns whether the file is an ES module, so that nothing inside a block is exported. */
  boolean hasExportKeyword() {
    return hasExportKeyword;
  }

  /** Returns whether a name that lacks the {@code export} keyword stays inside the file. */
  boolean hides(String name) {
    if (exportedLocals == null) {
      exportedLocals = new HashSet<>(exports.values());
    }
    return hasExportKeyword && !exportedLocals.contains(name);
  }

  /** Reports the module, unless the file is a script whose declarations are global. */
  void report() {
    if (!isModule && !hasExportKeyword && !isCommonJs && !file.isAmongModules()) {
      return;
    }
    SourceModule.Builder module = file.module();
    exports.forEach(module::export);
    reexports.forEach(module::reexport);
    wildcardReexports.forEach(module::reexportAll);
    // What require() returns is the default export, and as a rule that is the module itself.
    if (isCommonJs && !exports.containsKey(DEFAULT) && !reexports.containsKey(DEFAULT)) {
      module.reexport(DEFAULT, file.name());
    }
    sink.module(module.build());
    namespaces.forEach(sink::module);
  }
}
