package dev.plaindoc.html.page;

import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.util.ArrayList;
import java.util.List;

/** The links from a guide to the previous and the next one in the menu. */
final class Neighbours {
  private Neighbours() {}

  static void write(Html html, PageLinks links, Page page, List<MenuEntry> menu) {
    List<Page> guides = new ArrayList<>();
    // The guides are the first group, and the others can be long.
    collect(menu.subList(0, Math.min(1, menu.size())), guides);
    int at = guides.indexOf(page);
    if (at < 0 || guides.size() == 1) {
      return;
    }
    html.raw("<nav class=\"neighbours\" aria-label=\"Other guides\" data-generated>");
    if (at > 0) {
      link(html, links, "prev", "Previous", guides.get(at - 1));
    }
    if (at + 1 < guides.size()) {
      link(html, links, "next", "Next", guides.get(at + 1));
    }
    html.raw("</nav>\n");
  }

  private static void collect(List<MenuEntry> entries, List<Page> pages) {
    for (MenuEntry entry : entries) {
      entry.page().ifPresent(pages::add);
      collect(entry.children(), pages);
    }
  }

  private static void link(Html html, PageLinks links, String relation, String word, Page page) {
    html.raw("<a rel=\"").raw(relation).raw("\" href=\"").raw(links.toPage(page.address()));
    html.raw("\"><small>").raw(word).raw("</small> ").text(page.title()).raw("</a>");
  }
}
