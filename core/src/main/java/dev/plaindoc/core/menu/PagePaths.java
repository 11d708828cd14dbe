package dev.plaindoc.core.menu;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Translates between pages and the paths of a menu file, which may come from another machine. */
final class PagePaths {
  private final int[] numbers;
  private final List<Input> inputs;
  private final Map<Integer, String> oldRoots;
  private final Map<Integer, String> roots = new TreeMap<>();
  private final Map<String, List<Page>> byFoldedPath = new HashMap<>();

  PagePaths(Project project, int[] numbers, List<Page> pages, Map<Integer, String> recordedRoots) {
    this.numbers = numbers.clone();
    this.inputs = project.inputs();
    this.oldRoots = new TreeMap<>(recordedRoots);
    for (int i = 0; inputs.size() > 1 && i < inputs.size(); i++) {
      // A recorded folder stays, so that the file does not change from machine to machine.
      String actual = InputNumbers.spell(inputs.get(i).folder());
      String recorded = recordedRoots.get(numbers[i]);
      roots.put(numbers[i], recorded != null && sameName(recorded, actual) ? recorded : actual);
    }
    for (Page page : pages) {
      String key = fold(page.path());
      List<Page> namesakes = byFoldedPath.get(key);
      if (namesakes == null) {
        namesakes = new ArrayList<>(1);
        byFoldedPath.put(key, namesakes);
      }
      namesakes.add(page);
    }
  }

  private static boolean sameName(String recorded, String actual) {
    return fold(recorded).endsWith(fold(actual.substring(actual.lastIndexOf('/') + 1)));
  }

  private static String plain(String path) {
    String slashed = Node.storable(path).replace('\\', '/');
    return slashed.startsWith("./") ? slashed.substring(2) : slashed;
  }

  private static String fold(String path) {
    String plain = plain(path);
    for (int i = 0; i < plain.length(); i++) {
      if (plain.charAt(i) > 0x7F) {
        // macOS stores accents apart from their letters.
        return Normalizer.normalize(plain, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
      }
    }
    return plain.toLowerCase(Locale.ROOT);
  }

  /** Returns the folders for the {@code Data} lines; none if paths are relative. */
  Map<Integer, String> roots() {
    return roots;
  }

  /** Returns the path to write for a page. */
  String spell(Page page) {
    String root = page.input() < 0 ? null : roots.get(numbers[page.input()]);
    return root == null ? plain(page.path()) : plain(root) + "/" + plain(page.path());
  }

  /** Returns the folders from the top of the menu to a page; with several inputs, its own first. */
  List<String> folders(Page page) {
    List<String> folders = Words.split(plain(page.path()), '/');
    if (!folders.isEmpty()) {
      folders.remove(folders.size() - 1);
    }
    if (inputs.size() > 1 && page.input() >= 0) {
      folders.add(0, label(page.input()));
    }
    return folders;
  }

  /** Returns whether the user has named the page's input, which then is a group however small. */
  boolean hasNamedInput(Page page) {
    return inputs.size() > 1 && page.input() >= 0 && inputs.get(page.input()).name().isPresent();
  }

  /** Returns the input's name, or as much of the end of its path as tells it from the others. */
  private String label(int input) {
    if (inputs.get(input).name().isPresent()) {
      return inputs.get(input).name().get();
    }
    String path = plain(requireNonNull(roots.get(numbers[input])));
    int start = path.lastIndexOf('/');
    for (String other : roots.values()) {
      while (start > 0
          && !plain(other).equals(path)
          && plain(other).endsWith(path.substring(start))) {
        start = path.lastIndexOf('/', start - 1);
      }
    }
    return path.substring(start + 1);
  }

  /**
   * Returns the page that a path names.
   *
   * @param listed the pages that other entries name, which lose to one that has no entry yet
   */
  @Nullable Page find(String written, Set<Page> listed) {
    String path = plain(written);
    Page found = best(path, 0, listed);
    if (found != null || !(path.startsWith("/") || path.startsWith(":/", 1))) {
      return found;
    }
    boolean rootIsKnown = false;
    for (Map.Entry<Integer, String> root : oldRoots.entrySet()) {
      String prefix = plain(root.getValue()) + "/";
      if (path.regionMatches(true, 0, prefix, 0, prefix.length())) {
        rootIsKnown = true;
        found =
            found != null ? found : best(path.substring(prefix.length()), root.getKey(), listed);
      }
    }
    for (int i = 0; found == null && i < inputs.size(); i++) {
      String prefix = InputNumbers.spell(inputs.get(i).folder()) + "/";
      if (path.startsWith(prefix)) {
        rootIsKnown = true;
        found = best(path.substring(prefix.length()), numbers[i], listed);
      }
    }
    int slash = rootIsKnown ? -1 : path.indexOf('/');
    for (; found == null && slash >= 0; slash = path.indexOf('/', slash + 1)) {
      found = best(path.substring(slash + 1), 0, listed);
    }
    return found;
  }

  /** Looks in the input with a number or, given 0, in all. The exact spelling wins. */
  private @Nullable Page best(String path, int number, Set<Page> listed) {
    Page best = null;
    int bestRank = -1;
    for (Page page : byFoldedPath.getOrDefault(fold(path), List.of())) {
      boolean inInput = number == 0 || (page.input() >= 0 && numbers[page.input()] == number);
      boolean exact = plain(page.path()).equals(path);
      int rank = (exact ? 2 : 0) + (listed.contains(page) ? 0 : 1);
      if (inInput && rank > bestRank && rank > 0) {
        best = page;
        bestRank = rank;
      }
    }
    return best;
  }
}
