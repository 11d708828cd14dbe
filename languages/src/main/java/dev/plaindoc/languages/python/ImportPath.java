package dev.plaindoc.languages.python;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the name under which Python imports a file, whichever folder was given as the input. */
final class ImportPath {
  private static final Set<String> SOURCE_ROOTS =
      Set.of("src", "lib", "python", "site-packages", "dist-packages");
  private static final List<String> MANIFESTS = List.of("pyproject.toml", "setup.py", "setup.cfg");
  private static final Set<String> NOT_API = Set.of("tests", "conftest");

  /** Inside a package such a module is often for its users, as {@code django.test} is. */
  private static final Set<String> NOT_API_AT_TOP = Set.of("test", "setup", "noxfile");

  /** The option's value, as a table in braces, a table under a heading, or indented lines. */
  private static final String PACKAGE_FOLDERS =
      "package[-_]dir[\"']?(\\s*+[=:]\\s*+\\{[^}]*+|][^\\[]*+|[ =]++(?:\\n[ \\t].*+)++)";

  private static final Pattern PACKAGE_FOLDER =
      Pattern.compile(
          "(?m)(?:[{,]|^)\\s*+[\"']?([\\w.]++)[\"']?\\s*+[:=]\\s*+[\"']?(?:\\./)?([\\w-]++)/?(?:[\"']|$)");

  private ImportPath() {}

  /**
   * Returns the package of a file.
   *
   * @param folders those between the input folder and the file
   */
  static List<String> packageOf(List<String> folders, Optional<Directory> directory) {
    if (directory.isEmpty()) {
      return folders;
    }
    Deque<String> name = new ArrayDeque<>();
    for (Directory folder = directory.get();
        folder != null;
        folder = folder.parent().orElse(null)) {
      // A folder without the marker is a namespace package, unless imports start there.
      boolean inInput = name.size() < folders.size();
      String installed = installedName(folder);
      if (!installed.isEmpty()) {
        return Stream.concat(Stream.of(installed.split("\\.")), name.stream()).toList();
      }
      if (!isIdentifier(folder.name()) || !(isPackage(folder) || (inInput && !isRoot(folder)))) {
        break;
      }
      name.addFirst(folder.name());
    }
    return List.copyOf(name);
  }

  /** Returns the name that setuptools' {@code package_dir} gives a package's folder, if any. */
  private static String installedName(Directory folder) {
    Directory project =
        folder.parent().filter(above -> isPackage(folder) && !isPackage(above)).orElse(null);
    for (String manifest : project == null ? List.<String>of() : MANIFESTS) {
      String text = requireNonNull(project).read(manifest).orElse("");
      if (text.contains("package_dir") || text.contains("package-dir")) {
        Matcher entry = PACKAGE_FOLDER.matcher(TextValues.find(PACKAGE_FOLDERS, text));
        while (entry.find()) {
          if (entry.group(2).equals(folder.name())) {
            return entry.group(1);
          }
        }
      }
    }
    return "";
  }

  private static boolean isPackage(Directory folder) {
    return folder.hasFile("__init__.py") || folder.hasFile("__init__.pyi");
  }

  private static boolean isRoot(Directory folder) {
    return (SOURCE_ROOTS.contains(folder.name())
            && !folder.parent().map(ImportPath::isPackage).orElse(false))
        || MANIFESTS.stream().anyMatch(folder::hasFile);
  }

  private static boolean isIdentifier(String name) {
    return !name.isEmpty()
        && !Character.isDigit(name.charAt(0))
        && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
  }

  /** Returns whether users are meant to import a module. */
  static boolean isPublic(List<String> module) {
    return !module.isEmpty()
        && !NOT_API_AT_TOP.contains(module.get(0))
        && module.stream()
            .allMatch(
                name ->
                    isIdentifier(name)
                        && !name.startsWith("_")
                        && !name.startsWith("test_")
                        && !NOT_API.contains(name));
  }
}
