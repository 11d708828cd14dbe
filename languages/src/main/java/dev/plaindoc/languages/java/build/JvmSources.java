package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders of Java and Kotlin sources. */
final class JvmSources {
  private static final List<String> PATTERNS =
      List.of("*.java", "*.kt", "package.html", "**/doc-files/*.html");
  private static final Pattern NOT_MAIN =
      Pattern.compile(
          "(?:^|/)(?:(?:\\w*T|t)est\\w*|build|buildSrc|target|jmh|resources|benchmarks?|samples?|examples?)/");

  private JvmSources() {}

  /** Adds those of some folders that exist, and returns whether any does. */
  static boolean add(Manifest.Builder manifest, RepositoryFolder module, Collection<String> paths) {
    List<String> folders =
        paths.stream()
            .flatMap(path -> module.folder(path).stream())
            .map(module::pathTo)
            .distinct()
            .toList();
    folders.forEach(folder -> manifest.sources(folder, PATTERNS));
    return !folders.isEmpty();
  }

  /**
   * Returns the folders at which the packages of a module's sources start, without tests.
   *
   * @param others the paths of the modules inside this one
   */
  static Set<String> byPackages(RepositoryFolder module, List<String> others) {
    Set<String> roots = new TreeSet<>();
    for (String file : module.find("**/*.{java,kt}")) {
      String folder = file.substring(0, file.lastIndexOf('/') + 1);
      if (!NOT_MAIN.matcher(folder).find()
          && Stream.concat(others.stream(), roots.stream()).noneMatch(folder::startsWith)) {
        String name = TextValues.find("^package\\s++([\\w.]++)", module.read(file).orElse(""));
        String path = name.replace('.', '/') + "/";
        if (!name.isEmpty() && !folder.isEmpty()) {
          boolean mirrored = ("/" + folder).endsWith("/" + path);
          roots.add(mirrored ? folder.substring(0, folder.length() - path.length()) : folder);
        }
      }
    }
    return roots;
  }
}
