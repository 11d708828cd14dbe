package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.ConfigText;
import dev.plaindoc.core.source.SourcePaths;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
  private final Map<Integer, String> labels = new HashMap<>();
  private final Map<String, List<Page>> byFoldedPath = new HashMap<>();
  private final IdentityHashMap<Page, List<String>> foldersByPage = new IdentityHashMap<>();

  PagePaths(Project project, int[] numbers, List<Page> pages, MenuFile menu) {
    Map<Integer, String> recordedRoots = menu.roots;
    this.numbers = numbers.clone();
    this.inputs = project.inputs();
    this.oldRoots = new TreeMap<>(recordedRoots);
    for (int i = 0; inputs.size() > 1 && i < inputs.size(); i++) {
      // A recorded folder stays, so that the file does not change from machine to machine. An
      // absolute one stays only in a file of Natural Docs, which needs it.
      String actual = InputNumbers.spell(project, inputs.get(i).folder());
      String recorded = recordedRoots.get(numbers[i]);
      roots.put(
          numbers[i],
          recorded != null
                  && !(menu.signed && isAbsolute(plain(recorded)))
                  && sameName(recorded, actual)
              ? recorded
              : actual);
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
    String slashed = MenuFileEntry.storable(path).replace('\\', '/');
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
    return spell(page.input(), page.path());
  }

  private String spell(int input, String path) {
    String root = input < 0 ? null : roots.get(numbers[input]);
    return root == null || root.equals(".") ? plain(path) : plain(root) + "/" + plain(path);
  }

  /** Returns the folders from the top of the menu to a page; with several inputs, its own first. */
  List<String> folders(Page page) {
    return foldersByPage.computeIfAbsent(page, this::findFolders);
  }

  private List<String> findFolders(Page page) {
    List<String> folders = ConfigText.split(plain(page.path()), '/');
    if (!folders.isEmpty()) {
      folders.remove(folders.size() - 1);
    }
    if (inputs.size() > 1 && page.input() >= 0) {
      folders.add(0, labels.computeIfAbsent(page.input(), this::label));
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
    String path = plain(InputNumbers.spellInFull(inputs.get(input).folder()));
    int start = path.lastIndexOf('/');
    for (Input each : inputs) {
      String other = InputNumbers.spellInFull(each.folder());
      while (start > 0
          && !plain(other).equals(path)
          && plain(other).endsWith(path.substring(start))) {
        start = path.lastIndexOf('/', start - 1);
      }
    }
    return path.substring(start + 1);
  }

  /**
   * Returns the page that a path names, letter for letter.
   *
   * @param listed the pages that other entries name, which lose to one that has no entry yet
   */
  @Nullable Page findExactly(String written, Set<Page> listed) {
    return search(written, (path, number) -> best(path, number, listed, true));
  }

  /**
   * Returns a page that has no entry yet, and whose path differs only in case or in the encoding of
   * accents.
   */
  @Nullable Page findLoosely(String written, Set<Page> listed) {
    return search(written, (path, number) -> best(path, number, listed, false));
  }

  /** Returns the path to write for a file that exists, whether or not it has a page. */
  @Nullable String findFile(String written) {
    return search(written, this::existing);
  }

  /** Looks for a path from an input folder: the one with a number or, given 0, any. */
  private interface Lookup<T> {
    @Nullable T find(String path, int number);
  }

  private <T> @Nullable T search(String written, Lookup<T> lookup) {
    String path = plain(written);
    T found = null;
    boolean rootIsKnown = false;
    for (Map.Entry<Integer, String> root : oldRoots.entrySet()) {
      String prefix = plain(root.getValue()) + "/";
      if (path.regionMatches(true, 0, prefix, 0, prefix.length())) {
        rootIsKnown = true;
        found = found != null ? found : lookup.find(path.substring(prefix.length()), root.getKey());
      }
    }
    for (Map.Entry<Integer, String> root : oldRoots.entrySet()) {
      found =
          found == null && root.getValue().equals(".") ? lookup.find(path, root.getKey()) : found;
    }
    found = found != null ? found : lookup.find(path, 0);
    if (!isAbsolute(path)) {
      return found;
    }
    for (int i = 0; found == null && i < inputs.size(); i++) {
      String prefix = InputNumbers.spellInFull(inputs.get(i).folder()) + "/";
      if (path.startsWith(prefix)) {
        rootIsKnown = true;
        found = lookup.find(path.substring(prefix.length()), numbers[i]);
      }
    }
    int slash = rootIsKnown ? -1 : path.indexOf('/');
    for (; found == null && slash >= 0; slash = path.indexOf('/', slash + 1)) {
      found = lookup.find(path.substring(slash + 1), 0);
    }
    return found;
  }

  private static boolean isAbsolute(String path) {
    return path.startsWith("/") || path.startsWith(":/", 1);
  }

  private @Nullable Page best(String path, int number, Set<Page> listed, boolean exactly) {
    Page repeated = null;
    for (Page page : byFoldedPath.getOrDefault(fold(path), List.of())) {
      boolean inInput = number == 0 || (page.input() >= 0 && numbers[page.input()] == number);
      if (inInput && (!exactly || plain(page.path()).equals(path))) {
        if (!listed.contains(page)) {
          return page;
        }
        repeated = repeated == null && exactly ? page : repeated;
      }
    }
    return repeated;
  }

  private @Nullable String existing(String path, int number) {
    for (int input = 0; !isAbsolute(path) && input < inputs.size(); input++) {
      try {
        if ((number == 0 || numbers[input] == number)
            && Files.isRegularFile(SourcePaths.resolve(inputs.get(input).folder(), path))) {
          return spell(input, path);
        }
      } catch (InvalidPathException impossible) {
        return null;
      }
    }
    return null;
  }
}
