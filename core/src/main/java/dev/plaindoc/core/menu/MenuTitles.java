package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Maintains the titles of file entries: an automatic title follows its page, and one that the user
 * edits is locked.
 */
final class MenuTitles {
  private final Map<String, MenuFileEntry> previous = new HashMap<>();

  /** Takes the menu as the last run left it, which is empty in a fresh checkout. */
  MenuTitles(MenuFile previousMenu) {
    for (MenuFileEntry file : previousMenu.root.all(MenuFileEntry.Kind.FILE)) {
      previous.putIfAbsent(file.target, file);
    }
  }

  /**
   * Updates the files of one group.
   *
   * @param shorten whether to drop the folder or package that the group's titles share
   * @return the entries that had a title and got another
   */
  List<MenuFileEntry> update(MenuFileEntry group, boolean shorten) {
    String folder = shorten ? sharedPrefix(group, '/') : "";
    String scope = shorten ? sharedPrefix(group, '.') : "";
    List<MenuFileEntry> changed = new ArrayList<>();
    for (MenuFileEntry file : group.children) {
      if (file.page == null || file.locked) {
        continue;
      }
      String full = fullTitle(file.page);
      char separator = separator(file.page);
      String automatic =
          full.substring((separator == '/' ? folder : separator == '.' ? scope : "").length());
      if (file.title.isEmpty()) {
        file.title = automatic;
      } else if (!file.title.equals(automatic) && isOutdated(file, full)) {
        file.title = automatic;
        changed.add(file);
      }
    }
    return changed;
  }

  /**
   * Returns the entries without a page whose titles may have been typed since the last run, each
   * with the title that it had then, if any. Only a run that has the page can tell.
   */
  Map<MenuFileEntry, String> unjudged(MenuFileEntry root) {
    Map<MenuFileEntry, String> earlier = new HashMap<>();
    for (MenuFileEntry file : root.all(MenuFileEntry.Kind.FILE)) {
      MenuFileEntry before = previous.get(file.target);
      if (file.page == null
          && !file.locked
          && (before == null || !before.title.equals(file.title))) {
        earlier.put(file, before == null ? "" : before.title);
      }
    }
    return earlier;
  }

  /**
   * Returns whether an automatic title must be updated. Locks the entry if the user typed the
   * title, and also in doubt, since locking loses nothing.
   */
  private boolean isOutdated(MenuFileEntry file, String full) {
    boolean fits = ("." + full).endsWith("." + file.title) || full.endsWith("/" + file.title);
    MenuFileEntry before = previous.get(file.target);
    if (before == null) {
      file.locked = !fits;
      return false;
    }
    if (!before.title.equals(file.title)) {
      file.locked = !file.title.equals(full);
      return false;
    }
    return before.locked || !fits;
  }

  private static String fullTitle(Page page) {
    String title = MenuFileEntry.storable(page.title());
    return title.isEmpty() ? MenuFileEntry.storable(page.path()) : title;
  }

  /**
   * Returns the separator within a page's title: a slash in a path, a dot in a qualified name, else
   * NUL.
   */
  private static char separator(Page page) {
    String title = page.title();
    if (title.equals(page.path())) {
      return '/';
    }
    boolean qualified = title.indexOf('.') > 0 && title.indexOf(' ') < 0 && !title.endsWith(".");
    return qualified && !page.path().endsWith(title) ? '.' : '\0';
  }

  private static String sharedPrefix(MenuFileEntry group, char separator) {
    String shared = null;
    int sharers = 0;
    for (MenuFileEntry file : group.children) {
      if (file.page != null && separator(file.page) == separator) {
        String title = fullTitle(file.page);
        shared = shared == null ? title.substring(0, title.lastIndexOf(separator) + 1) : shared;
        while (!title.startsWith(shared)) {
          shared = shared.substring(0, shared.lastIndexOf(separator, shared.length() - 2) + 1);
        }
        sharers++;
      }
    }
    return shared == null || (separator == '.' && sharers < 2) ? "" : shared;
  }
}
