package dev.plaindoc.core.discover;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.source.IgnoreRules;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.SourcePaths;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the packages of a repository: the folders with a build file that some language recognises.
 */
final class PackageFinder {
  private static final int DEEPEST = 5;

  /** Folders that are not part of the library, even if they have build files. */
  private static final Set<String> ASIDE =
      Set.of(
          ("test tests testing testdata __tests__ spec specs e2e it fixtures example examples _examples sample samples"
                  + " demo demos bench benches benchmark benchmarks fuzz doc docs website scripts tools buildsrc build-logic"
                  + " node_modules vendor third_party third-party thirdparty external deps venv site-packages"
                  + " target build dist out obj plaindoc-out")
              .split(" "));

  private final Path root;
  private final List<LanguageModule> languages;
  private final NearbyFiles files;
  private final List<FoundPackage> packages = new ArrayList<>();
  private final List<String> aside = new ArrayList<>();

  /**
   * A manifest and its folder.
   *
   * @param folder the path from the root; empty, or ending in a slash
   */
  record FoundPackage(String folder, Manifest manifest) {}

  PackageFinder(Path root, List<LanguageModule> languages) {
    this.root = root;
    this.languages = languages;
    this.files = new NearbyFiles(Project.builder().input(root).build());
  }

  /** Walks the whole repository, and returns the packages from the top down. */
  List<FoundPackage> walk() throws IOException {
    walk("", IgnoreRules.above(root), 0);
    packages.sort(
        Comparator.comparingLong(found -> found.folder.chars().filter(c -> c == '/').count()));
    return packages;
  }

  /** Returns the folders that the walk skipped because of their names. */
  List<String> foldersAside() {
    return aside;
  }

  private void walk(String folder, IgnoreRules outer, int depth) throws IOException {
    IgnoreRules ignored = outer.inside(root.resolve(folder));
    Set<String> names = names(folder, ignored);
    List<Manifest> here = manifests(folder, names);
    here.forEach(manifest -> packages.add(new FoundPackage(folder, manifest)));
    for (String name : names) {
      String bare = name.substring(0, name.length() - 1);
      if (!name.endsWith("/") || name.startsWith(".") || depth == DEEPEST) {
        continue;
      }
      if (ASIDE.contains(bare.toLowerCase(Locale.ROOT))) {
        aside.add(folder + bare);
      } else if (!Files.isSymbolicLink(root.resolve(folder + bare))
          && Files.isReadable(root.resolve(folder + bare))) {
        walk(folder + name, ignored, depth + 1);
      }
    }
  }

  /** Returns the manifests of the root alone. */
  List<Manifest> atRoot() throws IOException {
    return manifests("", names("", IgnoreRules.OFF));
  }

  private Set<String> names(String folder, IgnoreRules ignored) throws IOException {
    Set<String> names = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(root.resolve(folder))) {
      for (Path entry : entries) {
        boolean isFolder = Files.isDirectory(entry);
        String name = String.valueOf(entry.getFileName());
        if (!SourcePaths.isGarbled(name) && !ignored.ignores(entry, isFolder)) {
          names.add(isFolder ? name + "/" : name);
        }
      }
    }
    return Collections.unmodifiableSet(names);
  }

  private List<Manifest> manifests(String folder, Set<String> names) {
    Directory directory = files.around(0, folder).directory();
    return languages.stream()
        .flatMap(language -> language.manifest(directory, names).stream())
        .toList();
  }
}
