package dev.plaindoc.languages.cpp.preprocessor;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Preprocessing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the definitions from the headers that one file includes. Each header is read once. */
final class Includes {
  static final int DEEPEST = 32;
  static final int MOST_HEADERS = 20_000;

  private static final Pattern NAME = Pattern.compile("[<\"]([^<>\"\\n]++)[>\"]");

  private final MacroTable definitions;
  private final Function<String, List<Directive>> scanner;
  private final Preprocessing settings;
  private final List<Location> folders = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>(0);

  /** While an umbrella is worked out, the text of the header that last defined each name. */
  private final @Nullable Map<String, String> definers;

  private final Location home;

  /** The texts that have been read, by identity: the engine gives one string for each file. */
  private final Set<String> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<String> nowhere = new HashSet<>();

  /**
   * A folder, as a path from one that the engine has given. The path is empty or ends in a slash.
   */
  private record Location(Directory base, String path) {}

  /** Stands for the file that a text came from. Two files may have equal texts. */
  private record SameText(String text) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof SameText same
          && hashCode() == same.hashCode()
          && text.equals(same.text);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(text);
    }
  }

  /**
   * Prepares for the file at a path of its input folder.
   *
   * @param scanner gives the directives of a text
   */
  Includes(
      String path,
      Directory directory,
      Preprocessing settings,
      MacroTable definitions,
      Function<String, List<Directive>> scanner) {
    this.definitions = definitions;
    this.scanner = scanner;
    this.settings = settings;
    definers = null;
    home = new Location(directory, "");
    settings.includeFolders().forEach(folder -> folders.add(new Location(folder, "")));
    // The build's include path is unknown, so try each folder above, and its "include" subfolder.
    for (int up = 1; up <= path.chars().filter(c -> c == '/').count() + 1; up++) {
      folders.add(new Location(directory, "../".repeat(up)));
      folders.add(new Location(directory, "../".repeat(up - 1) + "include/"));
    }
  }

  /**
   * Prepares to work out an umbrella, which looks only beside its headers and in the given folders.
   */
  private Includes(Includes includer, Location folder) {
    settings = includer.settings;
    scanner = includer.scanner;
    definitions = new MacroTable(settings, "");
    definers = new HashMap<>();
    home = folder;
    settings.includeFolders().forEach(each -> folders.add(new Location(each, "")));
    for (String inner : List.of("", "../", "../../")) {
      folders.add(new Location(folder.base, folder.path + inner));
    }
  }

  /** Reads an include, and returns a warning for each limit that it is the first to meet. */
  List<String> read(Directive include) {
    int known = warnings.size();
    read(include, home, 0);
    return warnings.subList(known, warnings.size());
  }

  private void warn(String message) {
    if (!warnings.contains(message)) {
      warnings.add(message);
    }
  }

  private void read(Directive include, Location beside, int depth) {
    Matcher name = NAME.matcher(include.operand());
    if (!name.lookingAt() || !definitions.active().holds()) {
      return;
    }
    if (depth == DEEPEST || seen.size() == MOST_HEADERS) {
      warn(
          depth == DEEPEST
              ? "includes that are nested over " + DEEPEST + " deep are not read for their macros"
              : "only the first " + MOST_HEADERS + " included headers are read for their macros");
      return;
    }
    String file = name.group(1).replace('\\', '/');
    List<Location> places =
        new ArrayList<>(include.operand().startsWith("\"") ? List.of(beside) : List.of());
    places.addAll(nowhere.contains(file) ? List.of() : folders);
    for (Location place : places) {
      String path = place.path + file;
      String text = place.base.read(path).orElse(null);
      if (text != null) {
        if (seen.add(text)) {
          take(
              text,
              new Location(place.base, path.substring(0, path.lastIndexOf('/') + 1)),
              depth + 1);
        }
        return;
      }
    }
    nowhere.add(file);
  }

  private void take(String text, Location folder, int depth) {
    List<Directive> directives = scanner.apply(text);
    if (definers != null || !isUmbrella(directives)) {
      apply(text, directives, folder, depth);
      return;
    }
    UmbrellaHeader umbrella =
        settings.shared(
            new SameText(text),
            UmbrellaHeader.class,
            () -> new Includes(this, folder).asUmbrella(text, directives));
    definitions.include(umbrella);
    umbrella.warnings().forEach(this::warn);
  }

  private static boolean isUmbrella(List<Directive> directives) {
    return directives.size() >= UmbrellaHeader.FEWEST_INCLUDES
        && directives.stream()
                .filter(each -> each.keyword().equals("include"))
                .limit(UmbrellaHeader.FEWEST_INCLUDES)
                .count()
            == UmbrellaHeader.FEWEST_INCLUDES;
  }

  private UmbrellaHeader asUmbrella(String text, List<Directive> directives) {
    seen.add(text);
    apply(text, directives, home, 1);
    return definitions.asUmbrella(requireNonNull(definers), warnings);
  }

  private void apply(String text, List<Directive> directives, Location folder, int depth) {
    int floor = definitions.depth();
    for (int i = 0; i < directives.size(); i++) {
      if (directives.get(i).keyword().equals("include")) {
        read(directives.get(i), folder, depth);
      } else {
        definitions.apply(
            directives.get(i), i + 1 < directives.size() ? directives.get(i + 1) : null, floor);
        if (definers != null
            && directives.get(i).keyword().equals("define")
            && definitions.active().holds()) {
          definers.put(directives.get(i).name(), text);
        }
      }
    }
    definitions.closeTo(floor);
  }
}
