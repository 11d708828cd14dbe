package dev.plaindoc.languages.javascript.npm;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.languages.manifest.Value;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The place of a file in its npm package, which gives it its module and resolves its imports. */
public final class ScriptFile {
  private static final Pattern EXPORT = Pattern.compile("^export[ {*]", Pattern.MULTILINE);

  private final @Nullable Directory root;
  private final @Nullable EntryPoints entries;

  /** From the package's folder, or else from the input folder. */
  private final String path;

  /**
   * Looks for the package. A private one is only a folder of the package around it, if that has an
   * export there.
   */
  public ScriptFile(String fromInput, Optional<Directory> directory, PackageCache packages) {
    String below = fromInput.substring(fromInput.lastIndexOf('/') + 1);
    Directory home = null;
    EntryPoints found = null;
    String inPackage = fromInput;
    for (Directory folder = directory.orElse(null);
        folder != null && (found == null || found.manifest.isPrivate());
        folder = folder.parent().orElse(null)) {
      EntryPoints here = packages.at(folder).orElse(null);
      if (here != null
          && (found == null
              || here.manifest.exportsFrom(
                  below.substring(0, below.length() - inPackage.length())))) {
        home = folder;
        found = here;
        inPackage = below;
      }
      below = folder.name() + "/" + below;
    }
    root = home;
    entries = found;
    path = inPackage;
  }

  private String packageName() {
    return entries == null ? "" : entries.manifest.name;
  }

  /** Returns a file's module name, whose colon keeps it apart from any specifier. */
  private List<String> moduleAt(String place) {
    return List.of(packageName() + ":" + EntryPoints.stem(place));
  }

  /** Returns the name of this file's module in paths. */
  public List<String> name() {
    return moduleAt(path);
  }

  /** Returns the path of the module that an import names. */
  public List<String> resolve(String specifier) {
    if (specifier.startsWith(".")) {
      return moduleAt(path.substring(0, path.lastIndexOf('/') + 1) + specifier);
    }
    if (root == null || entries == null) {
      return List.of(specifier);
    }
    Optional<String> aliased = entries.aliased(specifier, root);
    if (aliased.isPresent()) {
      return moduleAt(aliased.get());
    }
    // Bundlers let a project name its sources from their top.
    String fromTop = specifier.replaceFirst("^[@~#]/|^#", "");
    String library = specifier.replaceFirst("^((?:@[^/]+/)?[^/]+).*", "$1");
    if (!entries.manifest.dependsOn(library)
        && !library.equals(packageName())
        && !specifier.contains(":")) {
      for (String place : List.of("src/" + fromTop, fromTop)) {
        if (place.contains("/") && EntryPoints.fileOf(EntryPoints.stem(place), root).isPresent()) {
          return moduleAt(place);
        }
      }
    }
    return List.of(specifier);
  }

  /** Returns whether a path leads into an installed package, and not into the sources. */
  public boolean isOfDependency(List<String> path) {
    Value needs = entries == null ? Value.MISSING : entries.manifest.json.get("dependencies");
    Value range = needs.isTable() ? needs.get(path.get(0)) : Value.MISSING;
    return range.isText() && !range.text().matches("\\*|(?:workspace|file|link):.*");
  }

  /** Starts the file's module. Where no entry can be traced, each file is imported by its path. */
  public SourceModule.Builder module() {
    SourceModule.Builder module =
        SourceModule.builder("npm", name())
            .scope(List.of())
            .onlyListedExports(true)
            .exportByNameOnly("default");
    String stem = EntryPoints.stem(path);
    List<String> specifiers =
        root == null || entries == null ? List.of() : entries.specifiersOf(stem, root);
    specifiers.forEach(specifier -> module.publicName(List.of(specifier)));
    if (specifiers.isEmpty()
        && (entries == null || !entries.hasPatterns())
        && entrySource().isEmpty()
        && EntryPoints.isPublic(stem)) {
      String name = entries == null ? stem : packageName() + (stem.isEmpty() ? "" : "/" + stem);
      module.publicName(List.of(name.isEmpty() ? "index" : name));
    }
    return module;
  }

  private Optional<String> entrySource() {
    return root == null || entries == null ? Optional.empty() : entries.anySource(root);
  }

  /**
   * Returns whether the package's entry point is an ES module. A file with no import or export is
   * then a module too, and not a global script.
   */
  public boolean isAmongModules() {
    return root != null
        && entrySource()
            .flatMap(root::read)
            .filter(text -> EXPORT.matcher(text).find())
            .isPresent();
  }
}
