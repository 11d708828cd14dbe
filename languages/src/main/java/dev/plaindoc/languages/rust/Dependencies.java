package dev.plaindoc.languages.rust;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Finds where docs.rs documents the crates that a package depends on. */
final class Dependencies {
  private Dependencies() {}

  /**
   * Returns the search of each crate, by the name that code knows it by. An item's own address
   * depends on its kind, which its path does not show. A malformed manifest has none.
   *
   * @param workspace gives the manifest at the root of the package's workspace
   */
  static Map<String, String> of(Value manifest, Supplier<Value> workspace) {
    Map<String, String> searches = new TreeMap<>();
    try {
      List<Value> tables = new ArrayList<>(List.of(manifest));
      tables.addAll(manifest.get("target").entries().values());
      for (Value table : tables) {
        table
            .get("dependencies")
            .entries()
            .forEach(
                (name, stated) -> {
                  boolean shared = stated.isTable() && stated.get("workspace").is(true);
                  add(
                      name,
                      shared ? workspace.get().get("workspace", "dependencies", name) : stated,
                      searches);
                });
      }
      return searches;
    } catch (ManifestException malformed) {
      return Map.of();
    }
  }

  /** Only what has a version on crates.io is documented there. */
  private static void add(String name, Value dependency, Map<String, String> searches) {
    Value table = dependency.isTable() ? dependency : Value.MISSING;
    String wanted = (dependency.isTable() ? table.get("version") : dependency).text();
    String release = TextValues.firstOf(table.get("package").text(), name);
    if (!wanted.isEmpty() && !table.get("registry").exists() && release.matches("[\\w-]++")) {
      // A plain number would name that very release, where Cargo takes any compatible one.
      String number = TextValues.find("^[\\^~=]?(\\d++(?:\\.\\d++){0,2}(?:-[\\w.]++)?)$", wanted);
      String sign = wanted.startsWith("=") ? "" : wanted.startsWith("~") ? "~" : "%5E";
      searches.put(
          name.replace('-', '_'),
          "https://docs.rs/%s/%s/%s/?go_to_first=true&search="
              .formatted(
                  release, number.isEmpty() ? "latest" : sign + number, release.replace('-', '_')));
    }
  }
}
