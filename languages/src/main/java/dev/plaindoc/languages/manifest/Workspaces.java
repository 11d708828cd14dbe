package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the workspaces of all ecosystems have in common. */
public final class Workspaces {
  private static final Pattern SUPPORTING =
      Pattern.compile(
          "(?i)(?:^|[-_./:])(?:tests?|testdata|e2e|examples?|samples?|demos?|bench|benchmarks?|jmh|fuzz|playground|docs?)(?:[-_./:]|$)");

  private Workspaces() {}

  /**
   * Returns the folders that some patterns match, and that have a manifest.
   *
   * @param patterns one that starts with {@code !} takes folders away
   */
  public static List<RepositoryFolder> members(
      RepositoryFolder top, List<String> patterns, String manifest) {
    Set<RepositoryFolder> members = new LinkedHashSet<>();
    Set<RepositoryFolder> excluded = new HashSet<>(Set.of(top));
    for (String pattern : patterns) {
      boolean negated = pattern.startsWith("!");
      String folders = pattern.substring(negated ? 1 : 0).replace('\\', '/');
      Stream.of(folders, folders.replaceFirst("/\\*\\*$", ""))
          .distinct()
          .flatMap(each -> top.find(each).stream())
          .flatMap(path -> top.folder(path).stream())
          .filter(folder -> folder.hasFile(manifest))
          .forEach((negated ? excluded : members)::add);
    }
    members.removeAll(excluded);
    return List.copyOf(members);
  }

  /** Returns a folder and those above it, up to the top of the repository. */
  public static List<RepositoryFolder> upFrom(RepositoryFolder folder) {
    List<RepositoryFolder> folders = new ArrayList<>(List.of(folder));
    for (RepositoryFolder at = folder; at.parent().isPresent(); folders.add(at)) {
      at = at.folder("..").orElseThrow();
    }
    return folders;
  }

  /**
   * Returns whether a name or path has a word such as "test" or "examples". This is a guess, for
   * where a manifest does not say what is published.
   */
  public static boolean isSupporting(String name) {
    return SUPPORTING.matcher(name).find();
  }

  /** Adds the file or files that a path names, whose folder may be any, to a manifest's sources. */
  public static void addFiles(Manifest.Builder manifest, String path) {
    int wildcard = path.replace('?', '*').indexOf('*');
    int slash = path.lastIndexOf('/', wildcard < 0 ? path.length() : wildcard);
    manifest.sources(path.substring(0, slash + 1), List.of("/" + path.substring(slash + 1)));
  }
}
