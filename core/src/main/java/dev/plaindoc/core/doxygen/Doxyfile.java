package dev.plaindoc.core.doxygen;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.core.comment.DoxygenSettings;
import dev.plaindoc.core.doxygen.DoxyfileReader.Setting;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a Doxyfile, with its paths resolved. Immutable. */
public final class Doxyfile {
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

  private final DoxyfileReader content;
  private final Path file;

  /**
   * The folder that Doxygen is run in. The search for project folders goes no higher than {@link
   * #top}.
   */
  private final Path base;

  private final Path top;

  private Doxyfile(Path file, DoxyfileReader content) {
    this.file = file;
    this.content = content;
    Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
    List<Path> candidates = new ArrayList<>(List.of(folder));
    for (Path up = folder;
        !Files.exists(up.resolve(".git"))
            && up.getParent() != null
            && candidates.size() <= MOST_FOLDERS_UP;
        up = up.getParent()) {
      candidates.add(up.getParent());
    }
    Path last = candidates.get(candidates.size() - 1);
    this.top =
        Files.exists(last.resolve(".git"))
            ? last
            : candidates.get(Math.min(1, candidates.size() - 1));
    Path best = folder;
    for (Path candidate : candidates) {
      best =
          existing("INPUT", candidate).size() > existing("INPUT", best).size() ? candidate : best;
    }
    this.base = best;
  }

  /**
   * Reads a file.
   *
   * @throws ConfigException if it cannot be read
   */
  public static Doxyfile read(Path file) {
    DoxyfileReader reader = new DoxyfileReader();
    try {
      reader.read(file);
    } catch (IOException failure) {
      String message = "cannot be read: " + ErrorMessages.of(failure);
      throw new ConfigException(List.of(Diagnostic.error("config", file.toString(), 0, message)));
    }
    return new Doxyfile(file, reader);
  }

  /** Returns the file, and then those that it includes. */
  public List<Path> files() {
    return List.copyOf(content.files);
  }

  /** Returns whether inputs are listed of which none exists, as when the build fills them in. */
  boolean lacksItsInputs() {
    return paths("INPUT").isEmpty() && !list("INPUT").isEmpty();
  }

  Path base() {
    return base;
  }

  Path top() {
    return top;
  }

  /** Returns the values of a setting. */
  public List<String> list(String key) {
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

  boolean isOn(String key, boolean byDefault) {
    return text(key).isEmpty() ? byDefault : text(key).matches("(?i)yes|true|1|all");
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
    Path own = requireNonNull(file.toAbsolutePath().normalize().getParent());
    boolean fromTop = rooted && !variable.group().matches("(?i).*CURRENT.*|\\W*(?:abs_)?srcdir\\W");
    for (Path folder : !rooted ? List.of(from) : fromTop ? List.of(top, own) : List.of(own, top)) {
      try {
        Path path = folder.resolve(rest.replace('\\', '/').replaceFirst(",$", "")).normalize();
        if (Files.exists(path)) {
          return path;
        }
      } catch (InvalidPathException unusable) {
        return null;
      }
    }
    return null;
  }

  /**
   * Returns whether conditions are decided as by a compiler that knows only the Doxyfile's macros.
   */
  public boolean preprocesses() {
    return isOn("ENABLE_PREPROCESSING", true);
  }

  /** Returns the folders in which includes are looked for. */
  public List<Path> includeFolders() {
    return paths("INCLUDE_PATH");
  }

  /** Returns the folders in which examples are looked for. */
  public List<Path> exampleFolders() {
    return folders("EXAMPLE_PATH");
  }

  /** Returns the folders that a setting names or whose files it names, and those under them. */
  List<Path> folders(String key) {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path path : paths(key)) {
      folders.add(Files.isDirectory(path) ? path : requireNonNull(path.getParent()));
      try (Stream<Path> inner =
          Files.find(
              path,
              MOST_FOLDERS_UP,
              (found, kind) ->
                  kind.isDirectory()
                      && !path.relativize(found).toString().matches("(?:.*/)?\\..*"))) {
        inner.limit(MOST_EXAMPLE_FOLDERS).sorted().forEach(folders::add);
      } catch (IOException | UncheckedIOException unreadable) {
        // What cannot be listed cannot be read either, and a missing example is reported.
      }
    }
    return List.copyOf(folders);
  }

  /** Returns the choice among the files of the inputs. */
  public FileChoice fileChoice() {
    return new FileChoice(this);
  }

  /** Returns how the comments are read. */
  public DoxygenSettings commentSettings() {
    return new DoxygenSettings(
        true,
        isOn("AUTOLINK_SUPPORT", true),
        list("EXCLUDE_SYMBOLS"),
        isOn("EXTRACT_PRIVATE", false),
        isOn("EXTRACT_STATIC", false),
        isOn("EXTRACT_ALL", false));
  }

  /** Returns what is wrong with the file, and one note on the settings that have no effect. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(content.problems);
    Setting input = content.settings.get("INPUT");
    for (String value : list("INPUT")) {
      if (input != null && locate(value) == null) {
        String reason =
            VARIABLE.matcher(value).find()
                ? " is filled in by the build, which is not run"
                : " does not exist";
        all.add(
            Diagnostic.warning(
                "config", input.file().toString(), input.line(), "the input " + value + reason));
      }
    }
    List<String> ignored =
        IGNORED.stream()
            .filter(key -> !list(key).isEmpty() && !text(key).equalsIgnoreCase("NO"))
            .toList();
    if (!ignored.isEmpty()) {
      all.add(
          Diagnostic.note(
              "config",
              file.toString(),
              0,
              "these settings have no effect: " + String.join(", ", ignored)));
    }
    return all;
  }

  /** Returns a text that differs whenever a setting does. */
  public String fingerprint() {
    StringBuilder text = new StringBuilder().append(base).append(exampleFolders());
    content.settings.forEach(
        (key, setting) -> text.append('\n').append(key).append(setting.values()));
    return text.toString();
  }
}
