package dev.plaindoc.languages.python.build;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modules that a Python project installs. A <em>root</em> is a folder at which imports start.
 * Where a manifest names none, they are discovered as the backends do.
 */
final class PackageLayout {
  private static final Pattern NOT_PACKAGES =
      Pattern.compile(
          "(?:ci|bin|debian|docs?|documentation|manpages|news|newsfragments|changelog|(?:\\w+_)?tests?|tests_\\w+|testing|examples?|scripts|tools|utils?|python|build|dist|venv|env|requirements|tasks|fabfile|site_scons|bench(?:marks?)?|exercises?|htmlcov|setup|conftest|noxfile|manage|\\W.*)");

  private final RepositoryFolder project;

  /** The project's name as a module. */
  private final String module;

  private final Map<String, Set<String>> patterns = new LinkedHashMap<>();
  private final List<String> excluded = new ArrayList<>();
  private @Nullable String root;

  PackageLayout(RepositoryFolder project, String name) {
    this.project = project;
    module = name.replaceAll("[-.]", "_");
  }

  boolean isEmpty() {
    return patterns.isEmpty();
  }

  /** Returns the root that the manifest states, or else the project's folder. */
  String root() {
    return requireNonNullElse(root, "");
  }

  /** Sets the root. */
  void startAt(String path) {
    root = project.folder(path).map(project::pathTo).orElse(root);
  }

  /** Adds the packages and modules that a path from a root matches, and returns whether any is. */
  boolean add(String from, String path) {
    RepositoryFolder start = project.folder(from).orElse(null);
    if (start == null || path.isEmpty()) {
      return false;
    }
    List<String> found = new ArrayList<>();
    for (String each :
        Stream.of("", ".py", ".pyi").flatMap(end -> start.find(path + end).stream()).toList()) {
      if (each.endsWith("/") && !each.endsWith("-info/") && !each.contains("__pycache__")) {
        found.addAll(List.of("/" + each + "**.py", "/" + each + "**.pyi"));
      } else if (each.matches(".*\\.pyi?")) {
        found.add("/" + each);
      }
    }
    for (String pattern : found) {
      Set<String> known =
          patterns.computeIfAbsent(project.pathTo(start), key -> new LinkedHashSet<>());
      String ending = "**" + pattern.substring(pattern.lastIndexOf('.'));
      boolean covered =
          IntStream.range(0, pattern.length())
              .anyMatch(
                  at ->
                      pattern.charAt(at) == '/'
                          && known.contains(pattern.substring(0, at + 1) + ending));
      if (!covered) {
        known.add(pattern);
      }
    }
    return !found.isEmpty();
  }

  /** Adds a folder that is installed under its own name, wherever it lies. */
  void topLevel(String path) {
    String plain = path.replaceFirst("^/", "").replaceFirst("/++$", "");
    int slash = plain.lastIndexOf('/');
    add(plain.substring(0, slash + 1), plain.substring(slash + 1));
  }

  /** Adds what a path from the project's folder matches. */
  void included(String path) {
    String plain = path.replaceFirst("^\\.?/", "").replaceFirst("/++$", "");
    String from = root != null ? root : (plain + "/").startsWith("src/") ? "src/" : "";
    if ((plain + "/").equals(from)) {
      addPackagesIn(from);
    } else if (plain.startsWith(from)
        && !NOT_PACKAGES.matcher(plain.substring(from.length())).matches()) {
      add(from, plain.substring(from.length()));
    }
  }

  /** Adds a module by its name, from the first of the usual roots that has it. */
  boolean named(String name) {
    return roots().stream().anyMatch(from -> add(from, name.replace('.', '/')));
  }

  private List<String> roots() {
    return root != null ? List.of(root) : List.of("src/", "", "lib/", "python/");
  }

  /** Adds the packages in a root, without those that are named like tests and tools. */
  void addPackagesIn(String from) {
    for (String name : project.folder(from).map(RepositoryFolder::names).orElse(Set.of())) {
      String bare = name.replace("/", "");
      boolean marked = project.hasFile("./" + from + "/" + name + "__init__.py");
      boolean isPackage =
          name.endsWith("/") && (marked || !from.matches("\\.?/?") || startsModule(bare));
      if (isPackage && (bare.equalsIgnoreCase(module) || !NOT_PACKAGES.matcher(bare).matches())) {
        add(from, bare);
      }
    }
  }

  /** Returns whether a folder with no {@code __init__.py} starts the project's dotted name. */
  private boolean startsModule(String folder) {
    return (module + "_")
        .toLowerCase(Locale.ROOT)
        .startsWith(folder.toLowerCase(Locale.ROOT) + "_");
  }

  /** Leaves out what a pattern matches; with a slash, from the project's folder. */
  void exclude(String pattern) {
    excluded.add(pattern);
  }

  /** Finishes the layout, and sets a manifest's sources. */
  void addTo(Manifest.Builder manifest) {
    if (isEmpty()) {
      discover();
    }
    patterns.forEach(
        (from, wanted) -> {
          for (String pattern : excluded) {
            String path = ("/" + pattern).replaceAll("/(?:\\.?/)++", "/");
            if (!pattern.replaceFirst("/$", "").contains("/") || path.startsWith("/**")) {
              manifest.sources(from, List.of("!" + pattern));
            } else if (path.startsWith("/" + from)) {
              manifest.sources(from, List.of("!" + path.substring(from.length())));
            }
          }
          manifest.sources(from, List.copyOf(wanted));
        });
    manifest.excludedPatterns("test_*.py", "*_test.py", "conftest.py");
  }

  /** Finds the modules. A root with one that is named after the project comes first. */
  private void discover() {
    for (String from : roots()) {
      for (String name : project.folder(from).map(RepositoryFolder::names).orElse(Set.of())) {
        String bare = name.replaceFirst("/$|\\.pyi?$", "");
        if (bare.equalsIgnoreCase(module) && !name.equals(bare) && hasCode(from + name)) {
          add(from, bare);
          addPackagesIn(from);
          return;
        }
      }
    }
    for (String from : roots()) {
      if (isEmpty() && (!from.equals("src/") || hasCode(from))) {
        addPackagesIn(from);
      }
    }
    for (String from : isEmpty() ? roots() : List.<String>of()) {
      project.find(from + "*.py").stream()
          .map(path -> path.substring(from.length(), path.length() - ".py".length()))
          .filter(name -> !NOT_PACKAGES.matcher(name).matches())
          .forEach(name -> add(from, name));
    }
  }

  private boolean hasCode(String path) {
    return !path.endsWith("/")
        || project.hasFile(path + "__init__.py")
        || !project.find(path + "**/*.{py,pyi}").isEmpty();
  }

  /** Returns the version that the project's namesake states, or an empty string. */
  String version() {
    for (String from : patterns.keySet()) {
      for (String file :
          List.of("/__init__", "/__version__", "/_version", "/__about__", "/version", "")) {
        String code =
            project.read(from + module.toLowerCase(Locale.ROOT) + file + ".py").orElse("");
        String version =
            TextValues.find("^(?:__version__|VERSION)\\b[^=\\n]*=\\s*[\"'](\\d[^\"']*)", code);
        if (!version.isEmpty()) {
          return version;
        }
      }
    }
    return "";
  }
}
