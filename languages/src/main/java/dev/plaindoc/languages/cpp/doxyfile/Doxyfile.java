package dev.plaindoc.languages.cpp.doxyfile;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.importer.Glob;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.languages.cpp.doxyfile.DoxyfileReader.Setting;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a Doxyfile, with its paths resolved. Immutable. */
final class Doxyfile implements ToolConfig {
  private static final Set<String> YES = Set.of("yes", "true", "1", "all");
  private static final Set<String> NO = Set.of("no", "false", "0", "none");

  private static final int MOST_EXAMPLE_FOLDERS = 200;
  private static final int MOST_FOLDERS_UP = 3;

  /** What a build system or the environment would fill in. */
  private static final Pattern VARIABLE =
      Pattern.compile("@([A-Za-z_]\\w*+)@(?![A-Za-z{}])|\\$[({]([\\w-]++)[)}]");

  /** The settings that would change the pages, and have no effect here. */
  private static final List<String> IGNORED =
      List.of(
          "INPUT_FILTER FILTER_PATTERNS FILE_VERSION_FILTER EXTENSION_MAPPING LAYOUT_FILE HTML_HEADER HTML_FOOTER HTML_STYLESHEET HTML_EXTRA_STYLESHEET HTML_EXTRA_FILES PROJECT_LOGO CITE_BIB_FILES FORMULA_MACROFILE EXPAND_AS_DEFINED JAVADOC_BANNER DISTRIBUTE_GROUP_DOC INLINE_SOURCES CALL_GRAPH CALLER_GRAPH"
              .split(" "));

  /** The switches that have an effect here. Those that Doxygen turns on by default come first. */
  private static final List<String> SWITCHES =
      List.of(
          "ENABLE_PREPROCESSING AUTOLINK_SUPPORT RECURSIVE JAVADOC_AUTOBRIEF QT_AUTOBRIEF INTERNAL_DOCS EXTRACT_ALL EXTRACT_PRIVATE EXTRACT_STATIC EXTRACT_PACKAGE HIDE_UNDOC_MEMBERS SOURCE_BROWSER"
              .split(" "));

  private static final int ON_BY_DEFAULT = 2;

  private final DoxyfileRepository checkout;
  private final DoxyfileReader content;
  private final Path file;

  /** The folder that Doxygen is run in. */
  private final Path base;

  /** The top of the project, which may be one of several in its repository. */
  private final Path top;

  private final InputFilter choice;
  private final List<Path> exampleFolders;
  private final List<Path> includeFolders;

  /**
   * Reads a file, given its absolute path.
   *
   * @throws ManifestException if it cannot be read
   */
  Doxyfile(RepositoryFolder repository, Path file) {
    this.file = file;
    checkout = new DoxyfileRepository(repository);
    content = new DoxyfileReader(checkout);
    content.read(file);
    Path folder = requireNonNull(file.getParent());
    List<Path> candidates =
        Stream.iterate(folder, up -> up != null && up.startsWith(checkout.top()), Path::getParent)
            .limit(MOST_FOLDERS_UP + 1)
            .toList();
    top = candidates.contains(checkout.top()) ? checkout.top() : candidates.get(1);
    Path best = folder;
    for (Path candidate : candidates) {
      best =
          existing("INPUT", candidate).size() > existing("INPUT", best).size() ? candidate : best;
    }
    base = best;
    exampleFolders = folders("EXAMPLE_PATH");
    includeFolders = paths("INCLUDE_PATH");
    choice = new InputFilter(this);
  }

  @Override
  public Project project() {
    return DoxygenProject.of(this);
  }

  @Override
  public List<Path> files() {
    return List.copyOf(content.files);
  }

  /** Returns whether inputs are listed of which none exists, as when the build fills them in. */
  boolean lacksItsInputs() {
    return paths("INPUT").isEmpty() && !list("INPUT").isEmpty();
  }

  DoxyfileRepository checkout() {
    return checkout;
  }

  Path base() {
    return base;
  }

  Path top() {
    return top;
  }

  List<String> list(String key) {
    Setting setting = content.settings.get(key);
    return setting == null ? List.of() : setting.values();
  }

  /**
   * Returns a setting's text. Variables are removed, not expanded, so that no secret from the
   * environment reaches a page.
   */
  String text(String key) {
    return VARIABLE.matcher(String.join(" ", list(key))).replaceAll("").strip();
  }

  boolean isOn(String key) {
    String value = text(key).toLowerCase(Locale.ROOT);
    return YES.contains(value) || (SWITCHES.indexOf(key) < ON_BY_DEFAULT && !NO.contains(value));
  }

  /** Returns the files and folders that a setting names and that exist. */
  List<Path> paths(String key) {
    return existing(key, base);
  }

  private List<Path> existing(String key, Path from) {
    List<Path> paths = new ArrayList<>();
    for (String value : list(key)) {
      Path path = locate(value, from);
      if (path != null) {
        paths.add(path);
      }
    }
    return paths;
  }

  @Nullable Path locate(String value) {
    return locate(value, base);
  }

  /**
   * Resolves a path. A leading build variable for the source folder is taken to be the Doxyfile's
   * folder, or one above it.
   */
  private @Nullable Path locate(String value, Path from) {
    Matcher variable = VARIABLE.matcher(value);
    boolean rooted =
        variable.lookingAt()
            && (value.startsWith("/", variable.end())
                || variable.group().matches("(?i).*(?:source_?dir|srcdir|root)\\W"));
    String rest = rooted ? "." + value.substring(variable.end()) : value;
    Path own = requireNonNull(file.getParent());
    boolean fromTop = rooted && !variable.group().matches("(?i).*CURRENT.*|\\W*(?:abs_)?srcdir\\W");
    for (Path folder : !rooted ? List.of(from) : fromTop ? List.of(top, own) : List.of(own, top)) {
      try {
        Path path = folder.resolve(rest.replace('\\', '/')).normalize();
        if (checkout.isFile(path) || checkout.isFolder(path)) {
          return path;
        }
      } catch (InvalidPathException unusable) {
        return null;
      }
    }
    return null;
  }

  @Override
  public boolean isMacroListComplete() {
    return isOn("ENABLE_PREPROCESSING");
  }

  @Override
  public boolean linksNames() {
    return isOn("AUTOLINK_SUPPORT");
  }

  @Override
  public List<Glob> excludedNames() {
    return list("EXCLUDE_SYMBOLS").stream().map(Glob::of).toList();
  }

  @Override
  public boolean showsPrivate(boolean ofType) {
    return isOn(ofType ? "EXTRACT_PRIVATE" : "EXTRACT_STATIC");
  }

  @Override
  public boolean showsUndocumented() {
    return isOn("EXTRACT_ALL");
  }

  @Override
  public List<Path> includeFolders() {
    return includeFolders;
  }

  @Override
  public List<Path> exampleFolders() {
    return exampleFolders;
  }

  /** Returns the folders that a setting names or whose files it names, and those under them. */
  List<Path> folders(String key) {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path path : paths(key)) {
      folders.add(checkout.isFolder(path) ? path : requireNonNull(path.getParent()));
      checkout.folder().folder(path.toString()).stream()
          .flatMap(
              folder -> Stream.of("*", "*/*", "*/*/*").flatMap(each -> folder.find(each).stream()))
          .filter(inner -> inner.endsWith("/"))
          .limit(MOST_EXAMPLE_FOLDERS)
          .map(path::resolve)
          .filter(checkout::isFolder)
          .sorted()
          .forEach(folders::add);
    }
    return List.copyOf(folders);
  }

  @Override
  public boolean enters(Path folder) {
    return choice.enters(folder);
  }

  @Override
  public boolean takes(Path source) {
    return choice.takes(source);
  }

  /** Returns the settings, among which each switch is {@code YES} or {@code NO}. */
  @Override
  public Map<String, List<String>> settings() {
    Map<String, List<String>> settings = new TreeMap<>();
    content.settings.forEach((key, setting) -> settings.put(key, List.copyOf(setting.values())));
    SWITCHES.forEach(key -> settings.put(key, List.of(isOn(key) ? "YES" : "NO")));
    return settings;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(content.problems);
    for (String value : list("INPUT")) {
      if (locate(value) == null) {
        all.add(warning("INPUT", "the input " + value + whyMissing(value)));
      }
    }
    for (String key : SWITCHES) {
      String value = text(key).toLowerCase(Locale.ROOT);
      if (!value.isEmpty() && !YES.contains(value) && !NO.contains(value)) {
        all.add(warning(key, key + " is YES or NO, not " + text(key)));
      }
    }
    if (!text("TAB_SIZE").matches("|[1-9]|1[0-6]")) {
      all.add(warning("TAB_SIZE", "TAB_SIZE is a number from 1 to 16, not " + text("TAB_SIZE")));
    }
    String encoding = text("INPUT_ENCODING");
    if (!encoding.isEmpty() && Encoding.charsetNamed(encoding).isEmpty()) {
      all.add(warning("INPUT_ENCODING", "the encoding " + encoding + " is not known"));
    }
    List<String> ignored =
        IGNORED.stream()
            .filter(key -> !list(key).isEmpty() && !text(key).equalsIgnoreCase("NO"))
            .toList();
    if (!ignored.isEmpty()) {
      String message = "these settings have no effect: " + String.join(", ", ignored);
      all.add(Diagnostic.note("config", checkout.shown(file).toString(), 0, message));
    }
    return all;
  }

  private String whyMissing(String input) {
    if (VARIABLE.matcher(input).find()) {
      return " is filled in by the build, which is not run";
    }
    try {
      return base.resolve(input).normalize().startsWith(checkout.top())
          ? " does not exist"
          : " lies outside the repository; to read it, name it with -i";
    } catch (InvalidPathException unusable) {
      return " is no path";
    }
  }

  private Diagnostic warning(String key, String message) {
    Setting setting = requireNonNull(content.settings.get(key));
    return Diagnostic.warning(
        "config", checkout.shown(setting.file()).toString(), setting.line(), message);
  }
}
