package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.languages.swift.PackageManifest.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the module that a Swift file is compiled into. Thread-safe. */
final class SwiftModules {
  /** The parsed manifests by their text, since every file of a package needs the same one. */
  private final Map<String, PackageManifest> manifests = new ConcurrentHashMap<>();

  /**
   * Where a file stands.
   *
   * @param siblings the modules of its package; any other import is of code that is not here
   */
  record Place(SourceModule module, List<String> siblings) {}

  private static Place placeIn(Target target, List<Target> targets) {
    List<String> name = List.of(moduleName(target));
    SourceModule.Builder module = SourceModule.builder("Swift", name).scope(List.of());
    return new Place(
        (target.library() ? module.publicName(name) : module).build(),
        targets.stream().map(SwiftModules::moduleName).toList());
  }

  private static String moduleName(Target target) {
    return target.name().isEmpty() ? "Main" : target.name().replaceAll("\\W", "_");
  }

  /** Without a manifest, an input folder is one module. */
  Place locate(String path, Optional<Directory> directory) {
    int depth = path.split("/", -1).length;
    List<String> below = new ArrayList<>(List.of(path.substring(path.lastIndexOf('/') + 1)));
    String input = "";
    for (Directory folder = directory.orElse(null);
        folder != null;
        folder = folder.parent().orElse(null)) {
      Optional<String> manifest = folder.read(PackageManifest.FILE);
      if (manifest.isPresent()) {
        PackageManifest known = manifests.computeIfAbsent(manifest.get(), PackageManifest::parse);
        return placeIn(known.targetOf(below), known.targets());
      }
      if (below.size() == depth || (below.size() == depth + 1 && input.matches("Sources?|src"))) {
        input = folder.name();
      }
      below.add(0, folder.name());
    }
    return placeIn(new Target(input, true), List.of());
  }
}
