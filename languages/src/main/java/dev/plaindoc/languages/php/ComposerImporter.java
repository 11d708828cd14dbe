package dev.plaindoc.languages.php;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.Json;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Workspaces;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a {@code composer.json}. The paths that it autoloads are the library's sources. */
public final class ComposerImporter implements ProjectImporter {
  private static final String FILE = "composer.json";

  @Override
  public String name() {
    return "Composer";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (!folder.names().contains(FILE)) {
      return;
    }
    Value json = Json.read(folder, FILE);
    Value autoload = table(json.get("autoload"));
    List<String> excluded = new ArrayList<>(autoload.get("exclude-from-classmap").texts());
    excluded.add("vendor");
    List<String> paths = pathsOf(autoload);
    pathsOf(table(json.get("autoload-dev"))).stream()
        .filter(
            path ->
                paths.stream()
                    .noneMatch(own -> (own + "/").startsWith(path.replaceFirst("/?$", "/"))))
        .forEach(excluded::add);
    Manifest.Builder manifest =
        Manifest.builder(json.get("name").text()).version(json.get("version").text());
    for (String pattern : paths.isEmpty() ? List.of("src") : paths) {
      for (String path : folder.find(pattern)) {
        if (path.isEmpty() || path.endsWith("/")) {
          manifest.sources(path, exclusionsIn(path, excluded)).sources(path, List.of("*.php"));
        } else {
          Workspaces.addFiles(manifest, path);
        }
      }
    }
    if (json.get("type").text().equals("project")) {
      manifest.unpublished("an application");
    }
    findings.add(folder, FILE, manifest.build());
    if (!paths.isEmpty()) {
      findings.listsMembers(FILE);
    }
  }

  /** PHP writes an empty table as an empty list. */
  private static Value table(Value value) {
    return value.isList() && value.items().isEmpty() ? Value.MISSING : value;
  }

  private static List<String> pathsOf(Value autoload) {
    Stream<Value> namespaces =
        Stream.of("psr-4", "psr-0")
            .flatMap(kind -> table(autoload.get(kind)).entries().values().stream());
    return Stream.concat(namespaces, Stream.of(autoload.get("classmap"), autoload.get("files")))
        .flatMap(value -> value.texts().stream())
        .map(path -> path.replaceFirst("^\\.?/", ""))
        .toList();
  }

  /** Returns those patterns from the package's folder that reach into a source folder. */
  private static List<String> exclusionsIn(String folder, List<String> excluded) {
    List<String> patterns =
        new ArrayList<>(folder.isEmpty() ? List.of("!/Tests", "!/tests") : List.of());
    for (String pattern : excluded) {
      String path = pattern.replaceFirst("^\\.?/", "");
      if (path.startsWith("**")) {
        patterns.add("!/" + path);
      } else if (path.startsWith(folder) && path.length() > folder.length()) {
        patterns.add("!/" + path.substring(folder.length()));
      }
    }
    return patterns;
  }
}
