package dev.plaindoc.languages.javascript.npm;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.Json;
import dev.plaindoc.languages.manifest.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The packages that sources lie in, each worked out once from its files. Thread-safe. */
public final class PackageCache {
  private final Map<String, Value> files = new ConcurrentHashMap<>();
  private final Map<List<Object>, EntryPoints> packages = new ConcurrentHashMap<>();

  /** Returns the package of a folder, unless its manifest is missing, malformed or has no name. */
  Optional<EntryPoints> at(Directory folder) {
    Value json = read(folder, PackageJson.FILE);
    try {
      if (json.get("name").text().isEmpty()) {
        return Optional.empty();
      }
      TsConfig config = TsConfig.of(folder, this::read);
      return Optional.of(
          packages.computeIfAbsent(
              List.of(json, config), key -> new EntryPoints(new PackageJson(json), config)));
    } catch (ManifestException reportedByTheImporter) {
      return Optional.empty();
    }
  }

  private Value read(Directory folder, String file) {
    return folder
        .read(file)
        .map(text -> files.computeIfAbsent(text, PackageCache::parse))
        .orElse(Value.MISSING);
  }

  private static Value parse(String text) {
    try {
      return Json.parse("", text, true);
    } catch (ManifestException reportedByTheImporter) {
      return Value.MISSING;
    }
  }
}
