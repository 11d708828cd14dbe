package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.Toml;
import dev.plaindoc.languages.manifest.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the crate and module of a file from Cargo's conventions. Thread-safe. */
final class CrateLayout {
  private static final Set<String> OTHER_TARGETS = Set.of("bin", "examples", "tests", "benches");

  /** The parsed manifests by their text, since every file of a package needs the same one. */
  private final Map<String, Optional<CargoManifest>> manifests = new ConcurrentHashMap<>();

  /**
   * Where a file stands.
   *
   * @param crate the path of the crate's root, which has two names for a test or an example
   * @param module the path of the file's module
   * @param published whether other crates can use this one
   * @param pathsFromRoot whether a path after {@code use} starts at the crate
   * @param dependencies the search of each crate that the package depends on
   */
  record Place(
      List<String> crate,
      List<String> module,
      boolean published,
      boolean pathsFromRoot,
      Cfg cfg,
      Map<String, String> dependencies) {
    Place(List<String> crate, List<String> module, boolean published, boolean pathsFromRoot) {
      this(crate, module, published, pathsFromRoot, Cfg.UNKNOWN, Map.of());
    }
  }

  /** The parsed manifests of workspaces, by their text. */
  private final Map<String, Value> workspaces = new ConcurrentHashMap<>();

  Place locate(String path, Optional<Directory> directory) {
    List<String> below = new ArrayList<>(List.of(path.substring(path.lastIndexOf('/') + 1)));
    Place loose = null;
    for (Directory folder = directory.orElse(null);
        folder != null;
        folder = folder.parent().orElse(null)) {
      Optional<CargoManifest> manifest =
          folder
              .read(CargoManifest.FILE)
              .flatMap(text -> manifests.computeIfAbsent(text, CargoManifest::parse));
      if (manifest.isPresent()) {
        Place place = inPackage(manifest.get(), folder, below);
        Directory home = folder;
        return new Place(
            place.crate,
            place.module,
            place.published,
            place.pathsFromRoot,
            manifest.get().cfg(),
            Dependencies.of(manifest.get().toml(), () -> workspaceAround(home)));
      }
      boolean inInput = below.size() <= path.split("/", -1).length;
      if (loose == null && inInput && (folder.hasFile("lib.rs") || folder.hasFile("main.rs"))) {
        loose = inCrate(List.of(nameOf(folder)), below, true, false);
      }
      below.add(0, folder.name());
    }
    List<String> alone = List.of(stem(path.substring(path.lastIndexOf('/') + 1)));
    return loose != null ? loose : new Place(alone, alone, true, false);
  }

  private Value workspaceAround(Directory folder) {
    Value toml =
        folder
            .read(CargoManifest.FILE)
            .map(
                text ->
                    workspaces.computeIfAbsent(text, key -> Toml.parse(CargoManifest.FILE, key)))
            .orElse(Value.MISSING);
    return toml.get("workspace").exists()
        ? toml
        : folder.parent().map(this::workspaceAround).orElse(Value.MISSING);
  }

  private static String nameOf(Directory sources) {
    String name =
        sources.name().equals("src")
            ? sources.parent().map(Directory::name).orElse("")
            : sources.name();
    return name.isEmpty() ? "crate" : name.replaceAll("\\W", "_");
  }

  private static Place inPackage(CargoManifest manifest, Directory folder, List<String> below) {
    List<String> root = List.of(manifest.root().split("/", -1));
    List<String> sources = root.subList(0, root.size() - 1);
    boolean old = manifest.pathsFromRoot();
    boolean inSources =
        below.size() > sources.size() && below.subList(0, sources.size()).equals(sources);
    List<String> rest = inSources ? below.subList(sources.size(), below.size()) : below;
    List<String> crate = List.of(manifest.crate());
    if (below.equals(root)) {
      return new Place(crate, crate, true, old);
    }
    if (rest.size() > 1
        && OTHER_TARGETS.contains(rest.get(0))
        && (sources.isEmpty() || inSources == rest.get(0).equals("bin"))) {
      List<String> target = List.of(rest.get(0), stem(rest.get(1)));
      return inCrate(target, rest.subList(2, rest.size()), false, old);
    }
    if (!inSources || (rest.equals(List.of("main.rs")) && folder.hasFile(manifest.root()))) {
      List<String> program = List.of("bin", stem(below.get(below.size() - 1)));
      return new Place(program, program, false, old);
    }
    return inCrate(crate, rest, true, old);
  }

  private static Place inCrate(
      List<String> crate, List<String> below, boolean published, boolean old) {
    List<String> module = new ArrayList<>(crate);
    for (String segment : below) {
      boolean root = below.size() == 1 && (segment.equals("lib.rs") || segment.equals("main.rs"));
      if (!root && !segment.equals("mod.rs")) {
        module.add(stem(segment));
      }
    }
    return new Place(crate, List.copyOf(module), published, old);
  }

  static String stem(String fileName) {
    return fileName.endsWith(".rs") && fileName.length() > 3
        ? fileName.substring(0, fileName.length() - 3)
        : fileName;
  }
}
