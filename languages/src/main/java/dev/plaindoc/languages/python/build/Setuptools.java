package dev.plaindoc.languages.python.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.Ini;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The options of setuptools, from {@code pyproject.toml}, {@code setup.cfg} or {@code setup.py}.
 */
final class Setuptools {
  private final Value table;
  private final Value config;
  private final Script script;

  /** The arguments of the call of {@code setup}. */
  private final Optional<Script> call;

  Setuptools(RepositoryFolder folder, Value table) {
    this.table = table;
    config = Ini.read(folder, "setup.cfg");
    script = Script.read(folder, "setup.py", ScriptSyntax.PYTHON);
    call =
        script.calls("(?<!def )\\bsetup|\\bdict").stream()
            .map(Script.Call::inside)
            .max(Comparator.comparing(arguments -> !arguments.argument("name").text().isEmpty()));
  }

  boolean callsSetup() {
    return script.has("\\bsetup\\s*+\\(");
  }

  /** Returns an argument, or what was assigned to the variable that it names. */
  private Script argument(String name) {
    Script value = call.orElse(script).argument(name);
    return value.text().matches("[A-Za-z_]\\w*+")
        ? script.after("^" + value.text() + "\\s*+=").stream().findFirst().orElse(value)
        : value;
  }

  /** Returns the name or the version, if it is stated plainly. */
  String field(String key) {
    String stated = config.get("metadata", key).text();
    return TextValues.firstOf(stated.matches("[\\w.+-]++") ? stated : "", argument(key).literal());
  }

  void describe(PackageLayout layout) {
    Map<String, String> folders = packageFolders();
    String root = folders.getOrDefault("", "");
    if (folders.containsKey("")) {
      layout.startAt(root);
    }
    folders.forEach(
        (name, path) -> {
          if (!name.isEmpty() && !name.contains(".")) {
            layout.topLevel(path);
          }
        });
    Value packages = table.get("packages");
    Script stated = argument("packages");
    List<Script.Call> finders = stated.calls("\\bfind_(?:namespace_)?packages");
    if (packages.isTable()) {
      find(key -> packages.get("find", key).texts(), layout);
    } else if (config.get("options", "packages").text().startsWith("find")) {
      find(key -> words(config.get("options.packages.find", key)), layout);
    } else if (!finders.isEmpty()) {
      find(key -> finderArgument(finders.get(0).inside(), key), layout);
    } else {
      Stream.of(packages.texts(), words(config.get("options", "packages")), stated.strings())
          .flatMap(List::stream)
          .forEach(name -> layout.add(root, name.replace('.', '/')));
    }
    Stream.of(
            table.get("py-modules").texts(),
            words(config.get("options", "py_modules")),
            argument("py_modules").strings())
        .flatMap(List::stream)
        .forEach(name -> layout.add(root, name.replace('.', '/')));
  }

  private Map<String, String> packageFolders() {
    Map<String, String> folders = new TreeMap<>();
    List<String> pairs = argument("package_dir").strings();
    for (int i = 0; i + 1 < pairs.size() && pairs.size() % 2 == 0; i += 2) {
      folders.put(pairs.get(i), pairs.get(i + 1));
    }
    for (String line : config.get("options", "package_dir").text().split("[,\\n]", -1)) {
      int sign = line.indexOf('=');
      if (sign >= 0) {
        folders.put(line.substring(0, sign).strip(), line.substring(sign + 1).strip());
      }
    }
    table.get("package-dir").entries().forEach((name, path) -> folders.put(name, path.text()));
    return folders;
  }

  private static List<String> finderArgument(Script arguments, String key) {
    List<String> named = arguments.argument(key).strings();
    return named.isEmpty() && key.equals("where")
        ? arguments.arguments().stream()
            .limit(1)
            .map(Script::literal)
            .filter(path -> !path.isEmpty())
            .toList()
        : named;
  }

  /** The patterns match names with dots, and a star matches dots too. */
  private static void find(Function<String, List<String>> option, PackageLayout layout) {
    List<String> places = option.apply("where");
    for (String place : places.isEmpty() ? List.of(layout.root()) : places) {
      layout.startAt(place);
      List<String> included = option.apply("include");
      included.stream()
          .filter(name -> !name.equals("*"))
          .forEach(name -> layout.add(place, name.replace('.', '/')));
      if (included.isEmpty() || included.contains("*")) {
        layout.addPackagesIn(place);
      }
      for (String name : option.apply("exclude")) {
        String path =
            name.replaceFirst("\\.\\*$", "/*/*").replace('.', '/').replaceAll("(?<!/)\\*", "**");
        layout.exclude("/" + place + "/" + path);
      }
    }
  }

  private static List<String> words(Value value) {
    return Stream.of(value.text().split("[,\\s]++")).filter(word -> !word.isEmpty()).toList();
  }
}
