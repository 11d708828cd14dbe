package dev.plaindoc.core.menu;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.menu.MenuFileEntry.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Matches the file entries with the pages: drops the dead ones and adds those that are missing. */
final class FileEntries {
  /** A group with more entries than this is split by folder when files are added to it. */
  private static final int LONG_GROUP = 6;

  private static final int SMALLEST_GROUP = 3;
  private static final int DEEPEST = 40;

  private final MenuFileEntry root;
  private final PagePaths paths;
  private final Set<Page> listed = Collections.newSetFromMap(new IdentityHashMap<>());
  private int kept;
  private int dropped;

  FileEntries(MenuFileEntry root, PagePaths paths) {
    this.root = root;
    this.paths = paths;
  }

  int kept() {
    return kept;
  }

  int dropped() {
    return dropped;
  }

  /**
   * Matches each entry to its page. An entry whose file exists but has no page in this run is kept
   * but hidden. Any other unmatched entry is removed, and so is a group left empty.
   */
  void match() {
    List<MenuFileEntry> files = root.all(Kind.FILE);
    for (MenuFileEntry file : files) {
      assign(file, paths.findExactly(file.target, listed));
    }
    for (MenuFileEntry file : files) {
      if (file.page == null) {
        assign(file, paths.findLoosely(file.target, listed));
        file.dormantPath = file.page == null ? paths.findFile(file.target) : null;
      }
    }
    dropDead(root);
  }

  private void assign(MenuFileEntry file, @Nullable Page page) {
    file.page = page;
    if (page != null) {
      listed.add(page);
    }
  }

  private void dropDead(MenuFileEntry group) {
    List<MenuFileEntry> before = new ArrayList<>(group.children);
    group.children.clear();
    for (MenuFileEntry node : before) {
      if (survives(node)) {
        group.children.add(node);
      } else {
        node.leaveComments(group.children);
      }
    }
  }

  private boolean survives(MenuFileEntry node) {
    if (node.kind == Kind.FILE) {
      if (node.page == null && node.dormantPath == null) {
        dropped++;
        return false;
      }

      kept++;
    } else if (node.kind == Kind.GROUP) {
      int droppedBefore = dropped;
      dropDead(node);
      return dropped == droppedBefore || countEntries(node) > 0;
    }
    return true;
  }

  private static int countEntries(MenuFileEntry group) {
    int count = 0;
    for (MenuFileEntry child : group.children) {
      count += child.kind == Kind.VERBATIM ? 0 : 1;
    }
    return count;
  }

  /**
   * Adds each page that has no entry to the group that holds most files of its folder. {@link
   * MenuOrder} positions it later.
   */
  void addMissing(List<Page> pages, @Nullable NaturalDocsView limit) {
    List<Page> missing = new ArrayList<>();
    for (Page page : pages) {
      if (!listed.contains(page) && (limit == null || limit.lists(page))) {
        missing.add(page);
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    Map<List<String>, MenuFileEntry> homes = homes();
    Set<MenuFileEntry> grown = new LinkedHashSet<>();
    for (Page page : missing) {
      List<String> folders = paths.folders(page);
      MenuFileEntry home = null;
      for (int depth = folders.size(); home == null && depth >= 0; depth--) {
        home = homes.get(folders.subList(0, depth));
      }
      home = home != null ? home : root;
      MenuFileEntry file = new MenuFileEntry(Kind.FILE, "", paths.spell(page), 0);
      file.page = page;
      file.unplaced = true;
      home.children.add(file);
      grown.add(home);
    }
    splitGrown(root, 0, grown);
  }

  private void splitGrown(MenuFileEntry group, int depth, Set<MenuFileEntry> grown) {
    for (MenuFileEntry child : group.children) {
      if (child.kind == Kind.GROUP) {
        splitGrown(child, depth + 1, grown);
      }
    }
    if (grown.contains(group)) {
      split(group, depth);
    }
  }

  /** Returns for each folder the group that holds most of its files. */
  private Map<List<String>, MenuFileEntry> homes() {
    Map<List<String>, MenuFileEntry> homes = new HashMap<>();
    Map<List<String>, Integer> most = new HashMap<>();
    List<MenuFileEntry> groups = root.all(Kind.GROUP);
    groups.add(0, root);
    for (MenuFileEntry group : groups) {
      Map<List<String>, Integer> counts = new HashMap<>();
      for (MenuFileEntry file : group.children) {
        if (file.page != null) {
          List<String> folder = paths.folders(file.page);
          int count = counts.getOrDefault(folder, 0) + 1;
          counts.put(folder, count);
          if (count > most.getOrDefault(folder, 0)) {
            most.put(folder, count);
            homes.put(folder, group);
          }
        }
      }
    }
    return homes;
  }

  /** Moves the files of each folder that has enough of them into a group of their own. */
  private void split(MenuFileEntry group, int depth) {
    Map<MenuFileEntry, List<String>> files = new LinkedHashMap<>();
    int shared = Integer.MAX_VALUE;
    List<String> first = null;
    for (MenuFileEntry child : group.children) {
      if (child.page != null) {
        List<String> folders = paths.folders(child.page);
        files.put(child, folders);
        first = first == null ? folders : first;
        shared = Math.min(shared, sharedLength(first, folders));
      }
    }
    if (first == null || depth >= DEEPEST) {
      return;
    }
    for (MenuFileEntry below : group.all(Kind.FILE)) {
      if (below.page != null) {
        shared = Math.min(shared, sharedLength(first, paths.folders(below.page)));
      }
    }
    // Folders that differ only in case would get one title, so they count as one.
    Map<String, List<MenuFileEntry>> byFolder = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<MenuFileEntry, List<String>> file : files.entrySet()) {
      if (file.getValue().size() > shared) {
        String folder = file.getValue().get(shared);
        byFolder.putIfAbsent(folder, new ArrayList<>());
        requireNonNull(byFolder.get(folder)).add(file.getKey());
      }
    }
    boolean isLong = countEntries(group) > LONG_GROUP;
    Set<MenuFileEntry> moved = new HashSet<>();
    for (Map.Entry<String, List<MenuFileEntry>> folder : byFolder.entrySet()) {
      List<MenuFileEntry> members = folder.getValue();
      boolean named = shared == 0 && paths.hasNamedInput(requireNonNull(members.get(0).page));
      if (named || (isLong && members.size() >= SMALLEST_GROUP)) {
        MenuFileEntry subgroup =
            subgroup(group, named ? folder.getKey() : capitalized(folder.getKey()));
        subgroup.children.addAll(members);
        moved.addAll(members);
        split(subgroup, depth + 1);
      }
    }
    group.children.removeAll(moved);
  }

  private static MenuFileEntry subgroup(MenuFileEntry group, String title) {
    for (MenuFileEntry child : group.children) {
      if (child.kind == Kind.GROUP && child.title.equalsIgnoreCase(title) && !child.isIndexes()) {
        return child;
      }
    }
    MenuFileEntry subgroup = MenuFileEntry.group(title);
    subgroup.unplaced = true;
    group.children.add(subgroup);
    return subgroup;
  }

  private static int sharedLength(List<String> one, List<String> other) {
    int length = 0;
    while (length < Math.min(one.size(), other.size())
        && one.get(length).equalsIgnoreCase(other.get(length))) {
      length++;
    }
    return length;
  }

  private static String capitalized(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
