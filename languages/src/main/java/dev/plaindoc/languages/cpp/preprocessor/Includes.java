package dev.plaindoc.languages.cpp.preprocessor;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Preprocessing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the definitions from the headers that one file includes. Each header is read once. */
final class Includes {
  static final int DEEPEST = 32;
  static final int MOST_HEADERS = 1_000;

  private static final Pattern NAME = Pattern.compile("[<\"]([^<>\"\\n]++)[>\"]");

  private final MacroTable definitions;
  private final Function<String, List<Directive>> scanner;
  private final List<Location> folders = new ArrayList<>();
  private final Location home;

  /** The texts that have been read, by identity: the engine gives one string for each file. */
  private final Set<String> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<String> nowhere = new HashSet<>();

  /**
   * A folder, as a path from one that the engine has given. The path is empty or ends in a slash.
   */
  private record Location(Directory base, String path) {}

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
    home = new Location(directory, "");
    settings.includeFolders().forEach(folder -> folders.add(new Location(folder, "")));
    // The build's include path is unknown, so try each folder above, and its "include" subfolder.
    for (int up = 1; up <= path.chars().filter(c -> c == '/').count() + 1; up++) {
      folders.add(new Location(directory, "../".repeat(up)));
      folders.add(new Location(directory, "../".repeat(up - 1) + "include/"));
    }
  }

  void read(Directive include) {
    read(include, home, 0);
  }

  private void read(Directive include, Location beside, int depth) {
    Matcher name = NAME.matcher(include.operand());
    if (!name.lookingAt()
        || !definitions.active().holds()
        || depth == DEEPEST
        || seen.size() == MOST_HEADERS) {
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
          apply(
              scanner.apply(text),
              new Location(place.base, path.substring(0, path.lastIndexOf('/') + 1)),
              depth + 1);
        }
        return;
      }
    }
    nowhere.add(file);
  }

  private void apply(List<Directive> directives, Location folder, int depth) {
    int floor = definitions.depth();
    for (int i = 0; i < directives.size(); i++) {
      if (directives.get(i).keyword().equals("include")) {
        read(directives.get(i), folder, depth);
      } else {
        definitions.apply(
            directives.get(i), i + 1 < directives.size() ? directives.get(i + 1) : null, floor);
      }
    }
    definitions.closeTo(floor);
  }
}
