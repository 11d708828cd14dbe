package dev.plaindoc.languages.javascript.npm;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Traces the entry points of an npm package, which usually name built files, back to their sources.
 * A <em>stem</em> is a path from the package's folder without an extension or a final {@code
 * index}. Immutable.
 */
final class EntryPoints {
  private static final List<String> SOURCE_FOLDERS = List.of("src", "source", "lib");
  static final List<String> EXTENSIONS =
      List.of(".ts", ".js", ".tsx", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".d.ts");
  private static final Pattern EXTENSION = Pattern.compile("(?:\\.d)?\\.[cm]?[jt]sx?$");

  /** What bundlers put before the extension, as in {@code kettle.esm.min.js}. */
  private static final Pattern VARIANT =
      Pattern.compile(
          "[.-](?:esm?|cjs|umd|min|module|modern|production|development|legacy-esm|browser|node)$");

  private static final Pattern BUILD_FOLDER =
      Pattern.compile(
          "(?:dist|distribution|build|out|lib|esm?\\d*|es20\\d\\d|cjs|mjs|umd|commonjs|module|types|typings|dts|bundles?|src)(?:-\\w+)?/");
  private static final Pattern NOT_API =
      Pattern.compile(
          "(?:^|/)(?:internal|private|tests?|__tests__|spec|node_modules|_[^/]*)(?:/|$)|\\.(?:test|spec|config)$");

  final PackageJson manifest;

  /** For each import specifier, the stems that may be its source, the likeliest first. */
  private final Map<String, List<String>> candidates = new LinkedHashMap<>();

  /** The targets of the patterns by which the package's own files import one another. */
  private final Map<String, List<String>> aliases;

  private final TsConfig config;

  EntryPoints(PackageJson manifest, TsConfig config) {
    this.manifest = manifest;
    this.config = config;
    String name = manifest.name;
    List<String> documented =
        config.typedocOption("entryPoints", manifest).stream()
            .filter(path -> EXTENSION.matcher(path).find())
            .map(EntryPoints::stem)
            .toList();
    List<String> usual = new ArrayList<>(documented.size() == 1 ? documented : List.of());
    Collections.addAll(
        usual,
        "src",
        "source",
        "src/main",
        "src/" + name.substring(name.lastIndexOf('/') + 1),
        "",
        "lib");
    manifest
        .entries()
        .forEach(
            (subpath, targets) -> {
              if (subpath.equals(".")) {
                candidates.put(name, stems(targets, usual));
              } else if (subpath.startsWith("./")
                  && !subpath.endsWith(".json")
                  && !subpath.endsWith(".css")
                  && targets.stream()
                      .anyMatch(target -> !target.matches(".*\\.(?:json|s?css|svg|wasm)"))) {
                List<String> guesses = List.of("src/" + stem(subpath), stem(subpath) + "/src");
                candidates.put(name + subpath.substring(1), stems(targets, guesses));
              }
            });
    // Without "exports" any file can be imported, and TypeDoc is told which of them are meant to
    // be.
    if (!manifest.json.get("exports").exists() && documented.size() > 1) {
      documented.stream()
          .filter(stem -> !candidates.getOrDefault(name, List.of()).contains(stem))
          .forEach(
              stem ->
                  candidates.put(
                      name + "/" + stem.replaceFirst("^(?:src|source)/", ""), List.of(stem)));
    }
    aliases = config.aliases();
    manifest
        .json
        .get("imports")
        .entries()
        .forEach(
            (pattern, targets) ->
                aliases.put(pattern, stems(PackageJson.targets(targets), List.of())));
  }

  /** Returns the stems that the compiler's options say a built file comes from. */
  private List<String> compiledFrom(String target) {
    List<String> stems = new ArrayList<>();
    for (String option : List.of("outDir", "declarationDir")) {
      String output = config.folder(option).map(EntryPoints::stem).orElse("") + "/";
      if ((stem(target) + "/").startsWith(output)) {
        String rest = (stem(target) + "/").substring(output.length());
        config.sourceFolders().forEach(folder -> stems.add(stem(folder + rest)));
      }
    }
    return stems;
  }

  private List<String> stems(List<String> targets, List<String> guesses) {
    Set<String> stems = new LinkedHashSet<>();
    for (String target : targets) {
      String rest = stem(target) + "/";
      while (true) {
        for (String folder : SOURCE_FOLDERS.subList(0, 2)) {
          stems.add(stem(folder + "/" + withoutVariant(rest)));
        }
        Matcher built = BUILD_FOLDER.matcher(rest);
        if (!built.lookingAt()) {
          break;
        }
        rest = rest.substring(built.end());
      }
    }
    // "dist/types" may be the build of "src/types", but is more often that of "src".
    List<String> ordered = new ArrayList<>(stems);
    ordered.sort(Comparator.comparingInt(String::length));
    ordered.addAll(0, targets.stream().flatMap(target -> compiledFrom(target).stream()).toList());
    targets.stream().map(EntryPoints::stem).filter(stem -> !isBuilt(stem)).forEach(ordered::add);
    ordered.addAll(guesses);
    targets.stream().map(EntryPoints::stem).forEach(ordered::add);
    return ordered.stream().distinct().toList();
  }

  private static String withoutVariant(String folder) {
    String name = folder.endsWith("/") ? folder.substring(0, folder.length() - 1) : folder;
    for (Matcher variant = VARIANT.matcher(name); variant.find(); variant = VARIANT.matcher(name)) {
      name = name.substring(0, variant.start());
    }
    return name;
  }

  /** Returns whether a stem lies where builds put their output. */
  static boolean isBuilt(String stem) {
    return Stream.of("dist/", "distribution/", "build/", "out/").anyMatch((stem + "/")::startsWith);
  }

  /** Returns the stem of a path, which may hold {@code .} and {@code ..}. */
  static String stem(String path) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : EXTENSION.matcher(path).replaceFirst("").split("/", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    if ("index".equals(segments.peekLast())) {
      segments.removeLast();
    }
    return String.join("/", segments);
  }

  /** Returns the file of a stem, if there is one. */
  static Optional<String> fileOf(String stem, Directory root) {
    for (String extension : EXTENSIONS) {
      for (String path : stem.isEmpty() ? List.of("index") : List.of(stem + "/index", stem)) {
        if (root.hasFile(path + extension)) {
          return Optional.of(path + extension);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the source of any one entry; none if the package's entries cannot be traced. */
  Optional<String> anySource(Directory root) {
    for (List<String> stems : candidates.values()) {
      for (String stem : stems) {
        Optional<String> file = stem.contains("*") ? Optional.empty() : fileOf(stem, root);
        if (file.isPresent()) {
          return file;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether {@code exports} has a pattern, which then says what can be imported. */
  boolean hasPatterns() {
    return candidates.keySet().stream().anyMatch(specifier -> specifier.contains("*"));
  }

  /** Returns a source of each entry that can be traced. */
  List<String> sources(RepositoryFolder root) {
    List<String> sources = new ArrayList<>();
    for (List<String> stems : candidates.values()) {
      stems.stream()
          .flatMap(
              stem ->
                  !stem.contains("*")
                      ? fileOf(stem, root).stream()
                      : isBuilt(stem)
                          ? Stream.empty()
                          : root.find(stem + "{,/index}.{,c,m}[jt]s{,x}").stream())
          .findFirst()
          .ifPresent(sources::add);
    }
    return sources;
  }

  /** Returns the names of the package's folders that aliases lead into. */
  List<String> aliasFolders(Directory root) {
    return aliases.values().stream()
        .flatMap(List::stream)
        .map(target -> inPackage(target, root).replaceFirst("/.*", ""))
        .toList();
  }

  /** Returns the stem of the file that an alias such as {@code @lib/stone} leads to. */
  Optional<String> aliased(String specifier, Directory root) {
    return aliases.entrySet().stream()
        .filter(
            alias ->
                alias.getKey().equals(specifier) || !wildcard(alias.getKey(), specifier).isEmpty())
        .sorted(Comparator.comparingInt(alias -> -(alias.getKey() + "*").indexOf('*')))
        .flatMap(
            alias ->
                alias.getValue().stream()
                    .map(
                        target ->
                            inPackage(
                                target.replace("*", wildcard(alias.getKey(), specifier)), root)))
        .filter(
            stem ->
                !stem.startsWith("..")
                    && !stem.contains("node_modules")
                    && fileOf(stem, root).isPresent())
        .findFirst();
  }

  /** Returns the stem of a path that may leave the package's folder and come back into it. */
  private static String inPackage(String path, Directory root) {
    String stem = stem(path) + "/";
    String down = "";
    for (Directory folder = root;
        folder != null && stem.startsWith("../");
        folder = folder.parent().orElse(null)) {
      stem = stem.substring("../".length());
      down = folder.name() + "/" + down;
    }
    return stem.startsWith(down) ? stem(stem.substring(down.length())) : "..";
  }

  /** Returns the specifiers by which users import a file. */
  List<String> specifiersOf(String stem, Directory root) {
    List<String> specifiers = new ArrayList<>();
    candidates.forEach(
        (specifier, stems) -> {
          int star = specifier.indexOf('*');
          for (String candidate : stems) {
            String match = star < 0 || isBuilt(stem) ? "" : wildcard(candidate, stem);
            String name = specifier.replace("*", match);
            if (star < 0 ? candidate.equals(stem) : !match.isEmpty()) {
              if (star < 0
                  || (isPublic(stem(name))
                      && !manifest.blocks("." + name.substring(manifest.name.length())))) {
                specifiers.add(name);
              }
              return;
            }
            if (star < 0 && stems.contains(stem) && fileOf(candidate, root).isPresent()) {
              return;
            }
          }
        });
    return specifiers.stream().distinct().toList();
  }

  /** Returns what the star of a pattern stands for in a stem, or an empty string. */
  static String wildcard(String pattern, String stem) {
    int star = pattern.indexOf('*');
    int end = stem.length() - (pattern.length() - star - 1);
    boolean matches =
        star >= 0
            && star < end
            && stem.startsWith(pattern.substring(0, star))
            && stem.endsWith(pattern.substring(star + 1));
    return matches ? stem.substring(star, end) : "";
  }

  /** Returns whether a path is outside the usual places for tests and private code. */
  static boolean isPublic(String stem) {
    return !NOT_API.matcher(stem).find();
  }
}
