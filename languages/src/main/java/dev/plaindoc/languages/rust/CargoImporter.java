package dev.plaindoc.languages.rust;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.Toml;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Workspaces;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads a Cargo package or workspace. */
public final class CargoImporter implements ProjectImporter {
  private static final String FILE = CargoManifest.FILE;

  @Override
  public String name() {
    return "Cargo";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (!folder.names().contains(FILE)) {
      return;
    }
    Map<RepositoryFolder, Value> members = new LinkedHashMap<>();
    Value own = Toml.read(folder, FILE);
    members.put(folder, own);
    Value workspace = own.get("workspace");
    if (workspace.exists()) {
      addMembers(folder, workspace, members);
      findings.listsMembers(FILE);
    }
    Value shared = workspace.exists() ? workspace : workspaceAbove(folder);
    boolean versioned =
        members.values().stream().anyMatch(toml -> toml.get("package", "version").exists());
    members.forEach(
        (member, toml) ->
            findings.add(member, FILE, describe(member, toml, shared.get("package"), versioned)));
  }

  /** A package that a member depends on by its path is a member too. */
  private static void addMembers(
      RepositoryFolder top, Value workspace, Map<RepositoryFolder, Value> members) {
    List<RepositoryFolder> pending = new ArrayList<>(List.of(top));
    List<String> listed = workspace.get("members").texts();
    pending.addAll(Workspaces.members(top, listed, FILE));
    pending.addAll(pathDependencies(top, workspace));
    List<String> excluded =
        workspace.get("exclude").texts().stream()
            .flatMap(path -> top.folder(path).stream())
            .map(top::pathTo)
            .toList();
    Set<RepositoryFolder> seen = new HashSet<>();
    for (int i = 0; i < pending.size(); i++) {
      RepositoryFolder member = pending.get(i);
      String path = top.pathTo(member);
      boolean inside =
          !path.startsWith("../")
              && (excluded.stream().noneMatch(path::startsWith)
                  || listed.contains(path.replaceFirst("/$", "")));
      if (inside && seen.add(member)) {
        pending.addAll(
            pathDependencies(member, members.computeIfAbsent(member, key -> Toml.read(key, FILE))));
      }
    }
  }

  private static List<RepositoryFolder> pathDependencies(RepositoryFolder folder, Value table) {
    return table.get("dependencies").entries().values().stream()
        .filter(each -> each.isTable() && each.get("path").exists())
        .flatMap(each -> folder.folder(each.get("path").text()).stream())
        .filter(each -> each.hasFile(FILE))
        .toList();
  }

  private static Value workspaceAbove(RepositoryFolder folder) {
    return Workspaces.upFrom(folder).stream()
        .skip(1)
        .map(above -> Toml.read(above, FILE).get("workspace"))
        .filter(Value::exists)
        .findFirst()
        .orElse(Value.MISSING);
  }

  /**
   * Describes a package.
   *
   * @param versioned whether any package of the workspace has a version, as publishing needs
   */
  private static Manifest describe(
      RepositoryFolder folder, Value toml, Value shared, boolean versioned) {
    Function<String, Value> field =
        key -> toml.get("package", key).isTable() ? shared.get(key) : toml.get("package", key);
    Manifest.Builder manifest =
        Manifest.builder(toml.get("package", "name").text())
            .version(
                (toml.get("package").exists() ? field.apply("version") : shared.get("version"))
                    .text());
    Optional<CargoManifest> crate = CargoManifest.of(toml);
    if (crate.isEmpty()) {
      return manifest.build();
    }
    Value publish = field.apply("publish");
    if (publish.isList()
        ? publish.texts().isEmpty()
        : !publish.flag(!versioned || toml.get("package", "version").exists())) {
      manifest.unpublished("not published");
    }
    String root = crate.get().root();
    List<String> kinds = toml.get("lib", "crate-type").texts();
    if (!folder.hasFile(root)) {
      manifest.unpublished("a program");
    } else if (!kinds.isEmpty()
        && kinds.stream().allMatch(kind -> kind.matches("cdylib|staticlib"))) {
      manifest.unpublished("a library for other languages");
    } else if (!toml.get("lib", "doc").flag(true)) {
      manifest.unpublished("doc = false");
    }
    String sources = root.substring(0, root.lastIndexOf('/') + 1);
    return manifest
        .sources(sources, List.of("*.rs"))
        .excludedPatterns(
            sources.isEmpty()
                ? new String[] {"/tests", "/examples", "/benches", "/target", "/build.rs"}
                : new String[0])
        .build();
  }
}
