package dev.plaindoc.core.menu;

import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.ConfigFile;
import dev.plaindoc.core.config.ConfigText;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives each input folder the number of its output folder. The menu file records the numbers, so
 * that addresses stay when folders are reordered, added or removed, or on another machine.
 */
public final class InputNumbers {
  private static final int SAMPLED_FILES = 50;

  private InputNumbers() {}

  /** Returns a number for each input, in order: 1 for {@code files}, 2 for {@code files2}. */
  public static int[] of(Project project) {
    List<Input> inputs = project.inputs();
    int[] numbers = new int[inputs.size()];
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < numbers.length; i++) {
      int wanted = inputs.get(i).number();
      numbers[i] = wanted > 0 && taken.add(wanted) ? wanted : 0;
    }
    if (project.projectFolder().isPresent() && taken.size() < numbers.length) {
      recall(
          ConfigFile.locate(project.projectFolder().get(), ConfigFile.MENU),
          project,
          numbers,
          taken);
    }
    int next = 1;
    for (int i = 0; i < numbers.length; i++) {
      while (numbers[i] == 0) {
        numbers[i] = taken.add(next) ? next : 0;
        next++;
      }
    }
    return numbers;
  }

  /**
   * Returns a folder as the menu file spells it: from the project folder, since the file is shared
   * between machines.
   */
  static String spell(Project project, Path folder) {
    Path input = folder.toAbsolutePath().normalize();
    Path base = project.projectFolder().map(path -> path.toAbsolutePath().normalize()).orElse(null);
    if (base == null || !Objects.equals(base.getRoot(), input.getRoot())) {
      return spellInFull(input).replaceFirst("^(?:\\w:)?/+", "");
    }
    String path = base.relativize(input).toString().replace('\\', '/');
    return MenuFileEntry.storable(path.isEmpty() ? "." : path);
  }

  /** Returns a folder as Natural Docs spells it in a menu file. */
  static String spellInFull(Path folder) {
    return MenuFileEntry.storable(
        folder.toAbsolutePath().normalize().toString().replace('\\', '/'));
  }

  private static void recall(Path file, Project project, int[] numbers, Set<Integer> taken) {
    MenuFile menu = MenuFile.skim(file);
    Map<Integer, String> recorded = new TreeMap<>(menu.roots);
    if (recorded.isEmpty()) {
      recorded.put(menu.onlyNumber, "");
    }
    recorded.keySet().removeAll(taken);
    List<MenuFileEntry> files = menu.root.all(MenuFileEntry.Kind.FILE);
    List<Match> matches = new ArrayList<>();
    for (Map.Entry<Integer, String> root : recorded.entrySet()) {
      String folder = root.getValue().replace('\\', '/');
      for (int i = 0; i < numbers.length; i++) {
        Path input = project.inputs().get(i).folder();
        int score =
            numbers.length == 1 && folder.isEmpty()
                ? 1
                : folder.equals(spell(project, input))
                    ? Integer.MAX_VALUE
                    : likeness(folder, input, files);
        if (score > 0) {
          matches.add(new Match(i, root.getKey(), score));
        }
      }
    }
    Collections.sort(matches);
    for (Match match : matches) {
      if (numbers[match.input()] == 0 && taken.add(match.number())) {
        numbers[match.input()] = match.number();
      }
    }
  }

  private record Match(int input, int number, int score) implements Comparable<Match> {
    @Override
    public int compareTo(Match other) {
      return Integer.compare(other.score, score);
    }
  }

  /**
   * Scores how well an input matches a recorded folder: by the trailing path segments that they
   * share, and then by how many listed files it has.
   */
  private static int likeness(String recorded, Path input, List<MenuFileEntry> files) {
    String spelled = spellInFull(input);
    if (spelled.equals(recorded)) {
      return Integer.MAX_VALUE;
    }
    List<String> theirs = ConfigText.split(ConfigText.fold(recorded), '/');
    List<String> ours = ConfigText.split(ConfigText.fold(spelled), '/');
    int shared = 0;
    while (shared < Math.min(theirs.size(), ours.size())
        && theirs.get(theirs.size() - 1 - shared).equals(ours.get(ours.size() - 1 - shared))) {
      shared++;
    }
    String prefix = recorded.isEmpty() || recorded.equals(".") ? "" : recorded + "/";
    int tried = 0;
    int found = 0;
    for (MenuFileEntry file : files) {
      String path = file.target.replace('\\', '/');
      if (path.startsWith(prefix) && tried++ < SAMPLED_FILES) {
        found += exists(input, path.substring(prefix.length())) ? 1 : 0;
      }
    }
    return shared * (SAMPLED_FILES + 1) + found;
  }

  private static boolean exists(Path folder, String path) {
    try {
      return Files.exists(folder.resolve(path));
    } catch (InvalidPathException unspellable) {
      return false;
    }
  }
}
