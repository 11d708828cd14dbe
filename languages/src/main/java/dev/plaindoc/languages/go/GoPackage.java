package dev.plaindoc.languages.go;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.SourceModule;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the import path of a file's package, and whether users can import it. */
final class GoPackage {
  private static final Pattern MODULE =
      Pattern.compile("^[ \\t]*+module\\b[\\s(]++\"?([^\\s\"]+)", Pattern.MULTILINE);
  private static final Pattern NOT_API =
      Pattern.compile("(?:^|/)(?:internal|testdata|vendor|_[^/]*)(?:/|$)");
  private static final Pattern VERSION = Pattern.compile("[/.]v\\d+$");

  private GoPackage() {}

  /** Returns the path that a {@code go.mod} declares, or an empty string. */
  static String modulePath(String goMod) {
    Matcher module = MODULE.matcher(goMod);
    return module.find() ? module.group(1) : "";
  }

  static boolean isTest(String path) {
    return path.endsWith("_test.go");
  }

  /** Returns the module of a file that says it is in a package. */
  static SourceModule of(String path, String name, String source, Optional<Directory> directory) {
    String importPath = importPath(path, name, directory);
    boolean command = name.equals("main");
    boolean external = isTest(path) && name.endsWith("_test");
    boolean apart = command || external || !BuildConstraints.takes(path, source, directory);
    SourceModule.Builder module =
        SourceModule.builder("Go", List.of(apart ? importPath + " " + name : importPath))
            .scope(List.of(name));
    if (!apart && !isTest(path) && !NOT_API.matcher(importPath).find()) {
      module.publicName(List.of(importPath));
    }
    return module.build();
  }

  /**
   * Without a {@code go.mod}, a path counts from the {@code src} of a GOPATH, or from the input.
   */
  private static String importPath(String path, String name, Optional<Directory> directory) {
    String below = "";
    String inGoPath = null;
    for (Directory folder = directory.orElse(null);
        folder != null;
        folder = folder.parent().orElse(null)) {
      Matcher module = MODULE.matcher(folder.read("go.mod").orElse(""));
      if (module.find()) {
        // The standard library's paths have no prefix.
        return module.group(1).equals("std") && !below.isEmpty()
            ? below.substring(1)
            : module.group(1) + below;
      }
      if (folder.name().equals("src") && !below.isEmpty() && inGoPath == null) {
        inGoPath = below.substring(1);
      }
      below = "/" + folder.name() + below;
    }
    int slash = path.lastIndexOf('/');
    return inGoPath != null ? inGoPath : slash < 0 ? name : path.substring(0, slash);
  }

  /** Returns the name that an import path gives its package, by convention. */
  static String nameOf(String importPath) {
    String plain = VERSION.matcher(importPath).replaceFirst("");
    return plain.substring(plain.lastIndexOf('/') + 1).replaceFirst("^go-", "");
  }
}
