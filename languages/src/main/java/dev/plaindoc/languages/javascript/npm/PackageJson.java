package dev.plaindoc.languages.javascript.npm;

import dev.plaindoc.languages.manifest.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of a {@code package.json}. Immutable. */
final class PackageJson {
  static final String FILE = "package.json";

  /** In the order in which they are likely to lead to the sources. */
  private static final List<String> ENTRY_FIELDS =
      List.of("source", "module", "main", "types", "typings");

  /** The conditions of {@code exports} that Node does not meet and that stand for a platform. */
  private static final List<String> PLATFORMS =
      List.of(
          "browser",
          "react-native",
          "react-server",
          "electron",
          "worker",
          "workerd",
          "edge-light",
          "deno",
          "bun");

  final Value json;
  final String name;
  private final Map<String, List<String>> entries = new LinkedHashMap<>();

  /**
   * Reads the fields.
   *
   * @throws ManifestException if one has the wrong type
   */
  PackageJson(Value json) {
    this.json = json;
    name = json.get("name").text();
    Value exports = json.get("exports");
    if (exports.isTable()
        && exports.entries().keySet().stream().anyMatch(key -> key.startsWith("."))) {
      exports.entries().forEach((subpath, target) -> entries.put(subpath, targets(target)));
    } else {
      entries.put(".", targets(exports));
    }
    if (entries.containsKey(".")) {
      List<String> targets = new ArrayList<>(targets(json.get("source")));
      targets.addAll(entries.get("."));
      ENTRY_FIELDS.forEach(field -> targets.addAll(targets(json.get(field))));
      entries.put(".", targets);
    }
  }

  /**
   * Returns the strings in a value, however deep they lie in conditions and lists. Those for one
   * platform come last, since they often lead to a stand-in for the real entry.
   */
  static List<String> targets(Value value) {
    Collection<Value> inner =
        value.isTable()
            ? value.entries().entrySet().stream()
                .sorted(Comparator.comparing(condition -> PLATFORMS.contains(condition.getKey())))
                .map(Map.Entry::getValue)
                .toList()
            : value.isList() ? value.items() : null;
    return inner != null
        ? inner.stream().flatMap(each -> targets(each).stream()).toList()
        : value.is(false) || value.text().isEmpty() ? List.of() : List.of(value.text());
  }

  boolean isPrivate() {
    Value stated = json.get("private");
    return stated.isText() ? stated.text().equals("true") : stated.is(true);
  }

  /** Returns the files that each subpath may stand for, such as {@code ./testing}. */
  Map<String, List<String>> entries() {
    return entries;
  }

  /** Returns whether the key of {@code exports} that Node chooses for a subpath leads nowhere. */
  boolean blocks(String subpath) {
    return entries.keySet().stream()
        .filter(key -> key.equals(subpath) || !EntryPoints.wildcard(key, subpath).isEmpty())
        .max(
            Comparator.comparingInt(
                    (String key) -> key.equals(subpath) ? Integer.MAX_VALUE : key.indexOf('*'))
                .thenComparingInt(String::length))
        .filter(key -> entries.getOrDefault(key, List.of()).isEmpty())
        .isPresent();
  }

  /** Returns whether an export lies in a folder, which ends in a slash. */
  boolean exportsFrom(String folder) {
    return entries.values().stream()
        .flatMap(List::stream)
        .anyMatch(target -> target.replaceFirst("^\\./", "").startsWith(folder));
  }

  /** Returns whether the package names another as something it needs. */
  boolean dependsOn(String other) {
    return Stream.of("dependencies", "devDependencies", "peerDependencies", "optionalDependencies")
        .anyMatch(field -> json.get(field).isTable() && json.get(field, other).exists());
  }
}
