package dev.plaindoc.languages.cpp.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Workspaces;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headers that a build installs, without bundled libraries and amalgamated copies. */
final class InstalledHeaders {
  private static final List<String> ENDINGS =
      List.of("h", "hh", "hpp", "hxx", "h++", "inl", "ipp", "tpp", "cppm", "ixx");
  private static final String HEADERS = "**/*.{" + String.join(",", ENDINGS) + "}";
  private static final List<String> FOREIGN =
      List.of(
          "bundled third_party third-party thirdparty 3rdparty 3rd_party vendor vendored external extern deps subprojects single_include single-header amalgamated"
              .split(" "));

  private static final Pattern LICENCE =
      Pattern.compile("(?i)(?:licen[cs]e|copying|notice|third.?party)[^/]*");

  /** Matches the name of a header that a line says is "from" somewhere. */
  private static final Pattern CREDIT =
      Pattern.compile("(?<![\\w-])([\\w-]++\\.h(?:pp)?)\\b.{0,40}?\\bfrom\\b");

  private static final int MOST_SAMPLED = 200;
  private static final int ALMOST_NONE = 10;

  String name = "";
  String version = "";

  private final RepositoryFolder project;

  /** Paths from the project. Those of folders end in a slash, or are empty. */
  private final Set<String> paths = new TreeSet<>();

  private final Set<String> exported = new TreeSet<>();
  private final Set<String> excluded = new TreeSet<>();

  InstalledHeaders(RepositoryFolder project) {
    this.project = project;
  }

  boolean isEmpty() {
    return paths.isEmpty();
  }

  /** Returns whether a folder of the build has no part of the library. */
  boolean passesOver(RepositoryFolder folder) {
    String path = project.pathTo(folder);
    return path.startsWith("../")
        || isForeign(path)
        || Workspaces.isSupporting(path)
        || path.matches("(?:.*/)?(?:tools|extras|contrib)/.*");
  }

  private static boolean isForeign(String path) {
    return path.contains("amalgamat")
        || Stream.of(path.toLowerCase(Locale.ROOT).split("/")).anyMatch(FOREIGN::contains);
  }

  /** Adds a file, if it is a header of the library. */
  void addFile(RepositoryFolder from, String path) {
    String file = path.substring(path.lastIndexOf('/') + 1);
    if (ENDINGS.contains(file.substring(file.lastIndexOf('.') + 1)) && !isForeign(file)) {
      from.folder(path.substring(0, path.length() - file.length()))
          .filter(folder -> folder.hasFile(file) && !passesOver(folder))
          .ifPresent(folder -> paths.add(project.pathTo(folder) + file));
    }
  }

  /** Adds a folder, if it has headers. */
  void addFolder(RepositoryFolder from, String path) {
    withHeaders(from, path).ifPresent(paths::add);
  }

  /** Notes a folder that the library's users include from, for the case that none is installed. */
  void export(RepositoryFolder from, String path) {
    withHeaders(from, path).filter(place -> !place.isEmpty()).ifPresent(exported::add);
  }

  void addExported() {
    paths.addAll(exported);
  }

  /** Leaves out the files and folders that a pattern of names matches. */
  void exclude(String pattern) {
    excluded.add(pattern);
  }

  private Optional<String> withHeaders(RepositoryFolder from, String path) {
    return from.folder(path)
        .filter(folder -> !passesOver(folder))
        .filter(folder -> !folder.find(HEADERS).isEmpty())
        .map(project::pathTo);
  }

  /** Returns whether at least half of the headers in a folder are installed. */
  boolean hasMostIn(String folder) {
    List<String> all =
        project.find(folder + "/" + HEADERS).stream().filter(file -> !isForeign(file)).toList();
    return all.stream().filter(file -> paths.stream().anyMatch(file::startsWith)).count() * 2
        >= all.size();
  }

  /**
   * Returns whether the headers have almost no doc comments, and ordinary ones above their code.
   */
  boolean havePlainComments() {
    CommentCensus census = new CommentCensus();
    files().limit(MOST_SAMPLED).forEach(file -> project.read(file).ifPresent(census::add));
    return census.marked() * ALMOST_NONE < census.aboveCode();
  }

  /** Adds the headers, each under the folder at which its users' includes start. */
  void addTo(Manifest.Builder manifest) {
    for (String path : paths) {
      String root = TextValues.find("^((?:.*/)?include/|src/)", path);
      boolean covered =
          paths.stream()
              .anyMatch(
                  other -> other.endsWith("/") && path.startsWith(other) && !other.equals(path));
      String rest = "/" + path.substring(root.length());
      if (!covered) {
        manifest.sources(
            root,
            rest.endsWith("/")
                ? ENDINGS.stream()
                    .map(ending -> (rest.equals("/") ? "*." : rest + "**.") + ending)
                    .toList()
                : List.of(rest));
      }
    }
    Stream<String> present =
        FOREIGN.stream()
            .filter(
                folder ->
                    paths.stream()
                        .anyMatch(
                            path ->
                                path.endsWith("/")
                                    && !project.find(path + "**/" + folder).isEmpty()));
    manifest.excludedPatterns(
        Stream.of(present, excluded.stream(), borrowed())
            .flatMap(each -> each)
            .toArray(String[]::new));
  }

  /**
   * Returns the names of the headers that a licence credits to another project. One with doc
   * comments is kept, since it is meant for the library's users.
   */
  private Stream<String> borrowed() {
    List<String> credited =
        project.names().stream()
            .filter(file -> LICENCE.matcher(file).matches())
            .flatMap(file -> project.read(file).stream())
            .flatMap(text -> CREDIT.matcher(text).results().map(found -> found.group(1)))
            .toList();
    List<String> all = credited.isEmpty() ? List.of() : files().toList();
    return credited.stream()
        .filter(
            header -> {
              List<String> named =
                  all.stream().filter(file -> ("/" + file).endsWith("/" + header)).toList();
              return named.size() == 1
                  && all.size() > credited.size()
                  && new CommentCensus().add(project.read(named.get(0)).orElse("")).marked() == 0;
            });
  }

  private Stream<String> files() {
    return paths.stream()
        .flatMap(
            path ->
                project.find(path.endsWith("/") || path.isEmpty() ? path + HEADERS : path).stream())
        .filter(file -> !isForeign(file));
  }
}
