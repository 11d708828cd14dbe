package dev.plaindoc.html.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of one of the menu's views.
 *
 * @param kind what follows the M in the line's class, such as {@code File}
 * @param target the address of a page, the URL of a link, or empty
 * @param anchor a place on the page, or empty
 */
public record MenuNode(
    String kind, String title, String target, String anchor, List<MenuNode> children) {
  /** Returns the view by file. */
  public static List<MenuNode> of(List<MenuEntry> entries) {
    List<MenuNode> nodes = new ArrayList<>();
    for (MenuEntry entry : entries) {
      String kind = entry.children().isEmpty() ? "Text" : "Group";
      String target = "";
      if (entry.page().isPresent()) {
        kind = "File";
        target = entry.page().get().address();
      } else if (entry.index().isPresent()) {
        kind = "Index";
        target = entry.index().get().address();
      } else if (entry.url().isPresent() && isHarmless(entry.url().get())) {
        kind = "Link";
        target = entry.url().get();
      }
      nodes.add(new MenuNode(kind, entry.title(), target, "", of(entry.children())));
    }
    return nodes;
  }

  /** Returns a view with the indexes in a group at its end. */
  public static List<MenuNode> withIndexes(List<MenuNode> view, List<Index> indexes) {
    List<MenuNode> lines = new ArrayList<>();
    for (Index index : indexes) {
      lines.add(new MenuNode("Index", index.title(), index.address(), "", List.of()));
    }
    List<MenuNode> nodes = new ArrayList<>(view);
    if (!lines.isEmpty()) {
      nodes.add(new MenuNode("Group", "Index", "", "", lines));
    }
    return nodes;
  }

  /** A menu may also link to the neighbours of the site, with no scheme. */
  private static boolean isHarmless(String url) {
    return url.indexOf(':') < 0 || Markup.isSafeUrl(url);
  }

  int size() {
    int size = 1;
    for (MenuNode child : children) {
      size += child.size();
    }
    return size;
  }
}
