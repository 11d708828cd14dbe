package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a library's public headers, which by custom stand in a folder beside its build file. */
final class CppManifest {
  private static final List<String> BUILD_FILES =
      List.of("CMakeLists.txt", "meson.build", "configure.ac", "BUILD.bazel", "Makefile");
  private static final List<String> HEADERS =
      List.of(
          "*.h", "*.hh", "*.hpp", "*.hxx", "*.h++", "*.inl", "*.ipp", "*.tpp", "*.cppm", "*.ixx");
  private static final Pattern PROJECT =
      Pattern.compile("(?im)^(?:project|AC_INIT) ?\\(\\s*+['\"\\[]?([\\w.+-]++)([^)]{0,400})");
  private static final Pattern VERSION = Pattern.compile("(?i)\\bversion[\\s:'\"]++(\\d[\\w.-]*+)");

  private CppManifest() {}

  static Optional<Manifest> read(Directory folder, Set<String> names) {
    Optional<String> buildFile = BUILD_FILES.stream().filter(names::contains).findFirst();
    if (buildFile.isEmpty() || !names.contains("include/")) {
      return Optional.empty();
    }
    Matcher project = PROJECT.matcher(folder.read(buildFile.get()).orElse(""));
    boolean named = project.find();
    Matcher version = VERSION.matcher(named ? project.group(2) : "");
    return Optional.of(
        Manifest.builder(named ? project.group(1) : "")
            .version(version.find() ? version.group(1) : "")
            .sources("include", HEADERS)
            .build());
  }
}
