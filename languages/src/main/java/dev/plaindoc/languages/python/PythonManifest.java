package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Reads {@code pyproject.toml}, {@code setup.cfg} and what is plain in {@code setup.py}. */
final class PythonManifest {
  private static final Pattern NOT_PACKAGES =
      Pattern.compile("(?:docs|examples|scripts|bench(?:marks)?|tools|\\w+_tests|tests_\\w+)/");

  private PythonManifest() {}

  static Optional<Manifest> read(Directory folder, Set<String> names) {
    if (Stream.of("pyproject.toml", "setup.cfg", "setup.py").noneMatch(names::contains)) {
      return Optional.empty();
    }
    TomlTable toml = Toml.parse(folder.read("pyproject.toml").orElse(""));
    String name = field("name", toml, folder);
    if (name.isEmpty() && !names.contains("setup.py")) {
      // The file only configures a linter.
      return Optional.empty();
    }
    String module = name.toLowerCase(Locale.ROOT).replace('-', '_');
    Manifest.Builder manifest =
        Manifest.builder(name).excludedPatterns("test_*.py", "*_test.py", "conftest.py");
    List<String> packages =
        names.stream()
            .filter(each -> each.endsWith("/"))
            .filter(each -> each.equals(module + "/") || !NOT_PACKAGES.matcher(each).matches())
            .filter(each -> ImportPath.isPublic(List.of(each.replace("/", ""))))
            .filter(each -> each.equals(module + "/") || folder.hasFile(each + "__init__.py"))
            .toList();
    String root = root(folder, names, module, packages);
    List<String> patterns = new ArrayList<>();
    for (String place :
        !root.isEmpty()
            ? List.of("*")
            : packages.isEmpty()
                ? List.of("/*")
                : packages.stream().map(each -> each + "**").toList()) {
      patterns.addAll(List.of(place + ".py", place + ".pyi"));
    }
    String version = field("version", toml, folder);
    for (String file : List.of("__init__", "__version__", "_version", "__about__", "version")) {
      version =
          TextValues.firstOf(
              version,
              TextValues.find(
                  "^__version__[^=\\n]*=\\s*[\"']([^\"']+)",
                  folder.read(root + module + "/" + file + ".py").orElse("")));
    }
    return Optional.of(manifest.version(version).sources(root, patterns).build());
  }

  /**
   * Returns the folder that imports start from. It is the one with the project's namesake, even if
   * other packages, such as those of a test suite, lie beside the manifest.
   */
  private static String root(
      Directory folder, Set<String> names, String module, List<String> packages) {
    if (packages.contains(module + "/")) {
      return "";
    }
    List<String> roots = Stream.of("src/", "lib/", "python/").filter(names::contains).toList();
    for (String root : roots) {
      if (folder.hasFile(root + module + "/__init__.py") || folder.hasFile(root + module + ".py")) {
        return root;
      }
    }
    return packages.isEmpty() && !roots.isEmpty() ? roots.get(0) : "";
  }

  private static String field(String key, TomlTable toml, Directory folder) {
    for (String path : List.of("project." + key, "tool.poetry." + key)) {
      if (toml.get(path) instanceof String value) {
        return value;
      }
    }
    return TextValues.firstOf(
        TextValues.find(
            "^" + key + "\\s*=\\s*([\\w.+-]+)\\s*$", folder.read("setup.cfg").orElse("")),
        TextValues.find(
            "\\b" + key + "\\s*=\\s*[\"']([\\w.+-]+)[\"']", folder.read("setup.py").orElse("")));
  }
}
