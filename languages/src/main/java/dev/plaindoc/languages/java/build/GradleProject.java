package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One project of a Gradle build.
 *
 * @param path its name in the build, such as {@code :shop:till}
 * @param scripts its own script, and then the script plugins that it applies
 */
record GradleProject(String path, RepositoryFolder folder, String file, List<Script> scripts) {
  private static final String PUBLISHING =
      "(?i)(?:maven|ivy)-publish|maven\\.?publish|\\bpublish(?:ing|ed)?[\\w-]*+\\s*+[{(\"'`]|[-.]publish|uploadArchives";
  private static final String PROGRAM =
      "com\\.android\\.(?:application|test)\\b|android\\.?[aA]pplication|(?m:^\\s*+application\\b)|(?:id|plugin)\\W++application[\"']";

  /** Returns the name of a folder's script, if it has one. */
  static Optional<String> scriptIn(RepositoryFolder folder) {
    return Stream.of("build", folder.name())
        .flatMap(stem -> Stream.of(stem + ".gradle.kts", stem + ".gradle"))
        .filter(folder.names()::contains)
        .findFirst();
  }

  /** Returns the name without those of the projects above. */
  String name() {
    return path.substring(path.lastIndexOf(':') + 1);
  }

  boolean setsUpPublishing() {
    return scripts.stream().anyMatch(script -> script.mentions(PUBLISHING));
  }

  boolean isProgram() {
    return scripts.stream().limit(1).anyMatch(script -> script.mentions(PROGRAM));
  }

  boolean isBuildLogic() {
    return scripts.stream()
        .limit(1)
        .anyMatch(script -> script.mentions("kotlin-dsl|groovy-gradle-plugin"));
  }

  /** Returns the {@link #letters} of the projects that its main code, or its tests, need. */
  Set<String> dependencies(boolean ofTests) {
    Set<String> names = new HashSet<>();
    for (Script rest : scripts.get(0).after("\\bproject(?=\\s*+\\(|s\\.)")) {
      if (rest.context().matches("(?is).*(?:test|jmh).*") == ofTests) {
        names.add(
            letters(
                rest.strings().stream()
                    .findFirst()
                    .orElseGet(() -> TextValues.find("\\As\\.([\\w.]++)", rest.text()))));
      }
    }
    return names;
  }

  /** Reduces a path to what {@code ":shop-till"} and {@code projects.shopTill} share. */
  static String letters(String path) {
    return path.replaceAll("[\\W_]", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the folders of its main source sets, as the convention and some scripts have them. */
  List<String> sourceFolders(List<Script> shared) {
    List<String> folders = new ArrayList<>(folder.find("src/{main,*Main}/{java,kotlin}"));
    for (Script script : Stream.concat(scripts.stream(), shared.stream()).toList()) {
      for (Script paths : script.after("\\b(?:setS|s)rcDirs?\\b")) {
        String context = paths.context();
        if (context.matches("(?s).*(?:\\bm|[a-z]M)ain\\b.*")
            && !context.matches("(?is).*(?:test|\\bres(?:ources)?\\b|assets|proto|antlr).*")) {
          paths.strings().stream()
              .map(each -> each.replaceFirst("^\\$\\{?(?:project\\.)?projectDir}?/", ""))
              .filter(each -> !each.contains("$") && !each.startsWith("build/"))
              .forEach(folders::add);
        }
      }
    }
    return folders;
  }

  /** Returns the packages that Dokka suppresses, and those that a javadoc task excludes. */
  static List<String> hiddenPackages(Script script) {
    List<String> names = new ArrayList<>();
    for (Script.Call option : script.blocks("\\bperPackageOptions?(?:\\.configureEach)?")) {
      if (option.inside().has("\\bsuppress\\W++(?:set\\W++)?true")) {
        option.inside().after("\\bmatchingRegex\\b").stream()
            .flatMap(rest -> rest.strings().stream())
            .map(GradleProject::globOf)
            .forEach(names::add);
      }
    }
    for (Script patterns : script.after("\\bexclude\\b")) {
      if (patterns.context().matches("(?is).*javadoc.*")) {
        patterns.strings().stream()
            .map(each -> each.replaceFirst("/\\*+(?:/\\*)?(?:\\.java)?$", "").replace('/', '.'))
            .filter(each -> !each.endsWith(".java"))
            .forEach(names::add);
      }
    }
    return names.stream()
        .filter(name -> name.matches("[\\w.*]*\\w[\\w.*]*"))
        .map(name -> name + ".")
        .toList();
  }

  private static String globOf(String regex) {
    return regex
        .replace("\"", "")
        .replaceAll("\\\\++", "")
        .replaceFirst("\\(\\$\\|\\.\\)\\.\\*$|\\(\\.\\.\\*\\)\\?$|\\.\\.[*+]$", "")
        .replaceAll("\\.[*+]", "**");
  }
}
