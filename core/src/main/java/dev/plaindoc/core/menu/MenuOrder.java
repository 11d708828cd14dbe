package dev.plaindoc.core.menu;

import dev.plaindoc.core.menu.MenuFileEntry.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Places entries: alphabetically in a group that is sorted, else at its end. Indexes stay last. */
final class MenuOrder implements Comparator<MenuFileEntry> {
  private static final MenuOrder INSTANCE = new MenuOrder();

  private MenuOrder() {}

  /** Titles and places the entries of a group, and of all below it. */
  static void settle(MenuFileEntry group, MenuTitles titles, boolean top) {
    boolean sorted = isSorted(group);
    for (MenuFileEntry retitled : titles.update(group, !top)) {
      retitled.unplaced = sorted;
    }
    place(group, sorted);
    for (MenuFileEntry child : group.children) {
      if (child.kind == Kind.GROUP) {
        settle(child, titles, false);
      }
    }
  }

  @Override
  public int compare(MenuFileEntry one, MenuFileEntry other) {
    int order = compareTitles(one, other);
    return order != 0 ? order : one.target.compareTo(other.target);
  }

  private static int compareTitles(MenuFileEntry one, MenuFileEntry other) {
    int order = Integer.compare(rank(one), rank(other));
    return order != 0 ? order : one.title.compareToIgnoreCase(other.title);
  }

  private static int rank(MenuFileEntry node) {
    if (node.kind == Kind.INDEX) {
      return node.target.isEmpty() ? 1 : 2;
    }
    return node.isIndexes() ? 3 : 0;
  }

  /** Text, links and comments stand where the user put them, and say nothing of the order. */
  private static boolean counts(MenuFileEntry node) {
    return node.kind == Kind.FILE || node.kind == Kind.GROUP || node.kind == Kind.INDEX;
  }

  private static boolean isSorted(MenuFileEntry group) {
    MenuFileEntry last = null;
    for (MenuFileEntry node : group.children) {
      if (counts(node) && !node.unplaced) {
        if (last != null && compareTitles(last, node) > 0) {
          return false;
        }
        last = node;
      }
    }
    return true;
  }

  private static void place(MenuFileEntry group, boolean sorted) {
    List<MenuFileEntry> placed = new ArrayList<>();
    List<MenuFileEntry> waiting = new ArrayList<>();
    for (MenuFileEntry node : group.children) {
      (node.unplaced ? waiting : placed).add(node);
    }
    if (waiting.isEmpty()) {
      return;
    }
    waiting.sort(INSTANCE);
    // In an unsorted group, files go before the indexes at its end.
    int tail = placed.size();
    for (int i = tail - 1; i >= 0 && (placed.get(i).isIndexes() || !counts(placed.get(i))); i--) {
      tail = placed.get(i).isIndexes() ? i : tail;
    }
    group.children.clear();
    int next = 0;
    for (int i = 0; i < placed.size(); i++) {
      MenuFileEntry node = placed.get(i);
      while (next < waiting.size()
          && (sorted
              ? counts(node) && INSTANCE.compare(waiting.get(next), node) < 0
              : i == tail && rank(waiting.get(next)) == 0)) {
        group.children.add(waiting.get(next++));
      }
      group.children.add(node);
    }
    group.children.addAll(waiting.subList(next, waiting.size()));
  }
}
