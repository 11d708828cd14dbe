package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
  private static final List<String> EXTENSIONS =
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

  EntryPoints(String text) {
    manifest = new PackageJson(text);
    String name = manifest.text("name");
    manifest
        .entries()
        .forEach(
            (subpath, targets) -> {
              if (subpath.equals(".")) {
                candidates.put(
                    name,
                    stems(
                        targets,
                        List.of(
                            "src",
                            "source",
                            "src/main",
                            "src/" + name.substring(name.lastIndexOf('/') + 1),
                            "",
                            "lib")));
              } else if (subpath.startsWith("./")
                  && !targets.isEmpty()
                  && !subpath.endsWith(".json")
                  && !subpath.endsWith(".css")) {
                candidates.put(
                    name + subpath.substring(1), stems(targets, List.of("src/" + stem(subpath))));
              }
            });
  }

  private static List<String> stems(List<String> targets, List<String> guesses) {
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

  /** Returns the package, with the folders that the sources of its entries lie in. */
  Manifest describe(Directory root, Set<String> names) {
    List<String> places = new ArrayList<>();
    String entry = anySource(root).orElse("");
    if (entry.contains("/")) {
      places.add(entry.substring(0, entry.indexOf('/') + 1) + "**");
    } else {
      places.add("/*");
    }
    SOURCE_FOLDERS.stream()
        .filter(folder -> !entry.contains("/") && names.contains(folder + "/"))
        .forEach(folder -> places.add(folder + "/**"));
    List<String> patterns = new ArrayList<>();
    places.forEach(place -> EXTENSIONS.forEach(extension -> patterns.add(place + extension)));
    return Manifest.builder(manifest.text("name"))
        .version(manifest.text("version"))
        .published(!manifest.isPrivate())
        .sources("", patterns)
        .excludedPatterns(
            "*.test.*",
            "*.spec.*",
            "*.config.*",
            "*.min.js",
            "*.stories.*",
            "__tests__",
            "__mocks__")
        .build();
  }

  /** Returns the specifiers by which users import a file. */
  List<String> specifiersOf(String stem, Directory root) {
    List<String> specifiers = new ArrayList<>();
    candidates.forEach(
        (specifier, stems) -> {
          int star = specifier.indexOf('*');
          for (String candidate : stems) {
            String match = star < 0 ? "" : wildcard(candidate, stem);
            String name = specifier.replace("*", match);
            if (star < 0 ? candidate.equals(stem) : !match.isEmpty()) {
              if (star < 0 || isPublic(stem(name))) {
                specifiers.add(name);
              }
              return;
            }
            if (star < 0 && stems.contains(stem) && fileOf(candidate, root).isPresent()) {
              return;
            }
          }
        });
    return specifiers;
  }

  /** Returns what the star of a pattern stands for in a stem, or an empty string. */
  private static String wildcard(String pattern, String stem) {
    int star = pattern.indexOf('*');
    int end = stem.length() - (pattern.length() - star - 1);
    boolean matches =
        star >= 0
            && star < end
            && !isBuilt(stem)
            && stem.startsWith(pattern.substring(0, star))
            && stem.endsWith(pattern.substring(star + 1));
    return matches ? stem.substring(star, end) : "";
  }

  /**
   * Returns whether a path is outside the places conventionally used for tests and private code.
   */
  static boolean isPublic(String stem) {
    return !NOT_API.matcher(stem).find();
  }
}
