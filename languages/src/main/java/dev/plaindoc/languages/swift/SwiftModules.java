package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.languages.swift.PackageManifest.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Tells which module a Swift file is compiled into. Thread-safe. */
final class SwiftModules {
  /** By text, since every file of a package asks for the same one. */
  private final Map<String, PackageManifest> manifests = new ConcurrentHashMap<>();

  SourceModule moduleOf(String path, Optional<Directory> directory) {
    Target target = targetOf(path, directory);
    List<String> name =
        List.of(target.name().isEmpty() ? "Main" : target.name().replaceAll("\\W", "_"));
    SourceModule.Builder module = SourceModule.builder("Swift", name).scope(List.of());
    return (target.library() ? module.publicName(name) : module).build();
  }

  /** Without a manifest, an input folder is one module. */
  private Target targetOf(String path, Optional<Directory> directory) {
    int depth = path.split("/", -1).length;
    List<String> below = new ArrayList<>(List.of(path.substring(path.lastIndexOf('/') + 1)));
    String input = "";
    for (Directory folder = directory.orElse(null);
        folder != null;
        folder = folder.parent().orElse(null)) {
      Optional<String> manifest = folder.read(PackageManifest.FILE);
      if (manifest.isPresent()) {
        return manifests.computeIfAbsent(manifest.get(), PackageManifest::parse).targetOf(below);
      }
      if (below.size() == depth || (below.size() == depth + 1 && input.matches("Sources?|src"))) {
        input = folder.name();
      }
      below.add(0, folder.name());
    }
    return new Target(input, "", true);
  }
}
