package dev.plaindoc.core.discover;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The name and version of a repository's library; either may be empty. */
record LibraryName(String name, String version) {
  /** Names that say what a part is for, and not what the library is called. */
  private static final Pattern GENERIC =
      Pattern.compile(
          "(?i)(?:@.*/)?(?:|core|lib|library|api|app|common|main|src|base|all|build|root|parent|project|workspace|monorepo|repo|dirs)");

  private static final Pattern ROLE =
      Pattern.compile("(?i)[ :(_./-]+(?:parent|root|aggregator|reactor|monorepo|workspace)\\b.*");

  /**
   * Takes the name of the package at the top, of the folder's namesake or of the only package, and
   * else that of the workspace or the folder.
   */
  static LibraryName of(RepositoryFolder root, List<FoundPackage> chosen, List<FoundPackage> all) {
    List<Manifest> workspaces =
        all.stream()
            .filter(each -> each.folder().equals(root))
            .filter(
                each ->
                    chosen.isEmpty()
                        || chosen.stream()
                            .anyMatch(one -> one.ecosystem().equals(each.ecosystem())))
            .map(FoundPackage::manifest)
            .toList();
    Optional<Manifest> leader =
        Stream.<Predicate<FoundPackage>>of(
                each -> each.folder().equals(root),
                each -> letters(each.manifest().name()).equals(letters(root.name())),
                each -> chosen.size() == 1 && workspaces.stream().noneMatch(LibraryName::isPlain))
            .flatMap(test -> chosen.stream().filter(test))
            .map(FoundPackage::manifest)
            .filter(manifest -> !GENERIC.matcher(manifest.name()).matches())
            .findFirst();
    if (leader.isPresent()) {
      return new LibraryName(spelt(leader.get(), root.name()), leader.get().version());
    }
    List<String> versions =
        chosen.stream().map(each -> each.manifest().version()).distinct().toList();
    Optional<Manifest> workspace = workspaces.stream().filter(LibraryName::isPlain).findFirst();
    // A workspace's own name is never published, so one that its packages bear out is better.
    boolean confirmed =
        chosen.stream()
            .map(FoundPackage::manifest)
            .filter(LibraryName::isPlain)
            .anyMatch(each -> letters(root.name()).endsWith(letters(each.name())));
    return new LibraryName(
        workspace.filter(any -> !confirmed).map(LibraryName::withoutRole).orElse(root.name()),
        versions.size() == 1 && !versions.get(0).isEmpty()
            ? versions.get(0)
            : workspace.filter(one -> versions.size() < 2).map(Manifest::version).orElse(""));
  }

  static boolean isPlain(Manifest manifest) {
    return !GENERIC.matcher(withoutRole(manifest)).matches();
  }

  /** Returns a package's name. One in capitals is an identifier, which its folder spells better. */
  static String spelt(Manifest manifest, String folder) {
    String name = withoutRole(manifest);
    return name.equals(name.toUpperCase(Locale.ROOT)) && letters(name).equals(letters(folder))
        ? folder
        : name;
  }

  private static String withoutRole(Manifest manifest) {
    String name = ROLE.matcher(manifest.name()).replaceFirst("");
    return name.startsWith("@") && !name.contains("/") ? name.substring(1) : name;
  }

  private static String letters(String name) {
    return name.substring(name.lastIndexOf('/') + 1)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\W_]", "");
  }
}
