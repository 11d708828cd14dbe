package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.util.List;
import java.util.Locale;

/**
 * A folder of pages or of listings. All inputs share one top-level folder.
 *
 * @param place the start of the addresses in it, such as {@code files/my-lib}
 * @param path the same as the sources spell it, such as {@code my.lib}
 */
record SiteFolder(String place, String path) {
  static final SiteFolder FILES = new SiteFolder("files", "");
  static final SiteFolder SOURCE = new SiteFolder("source", "");

  /** Returns the folder that holds the page, listing or folder at an address. */
  static SiteFolder holding(String address, String path) {
    String place = address.substring(0, address.lastIndexOf('/'));
    if (place.indexOf('/') < 0) {
      return place.startsWith(SOURCE.place) ? SOURCE : FILES;
    }
    return new SiteFolder(place, path.substring(0, Math.max(0, path.lastIndexOf('/'))));
  }

  /** Returns the innermost folder that holds all of some pages. */
  static SiteFolder holding(List<Page> pages) {
    SiteFolder folder = holding(pages.get(0).address(), pages.get(0).path());
    for (Page page : pages) {
      while (!folder.isTop() && !page.address().startsWith(folder.place + "/")) {
        folder = folder.parent();
      }
    }
    return folder;
  }

  /** Returns the breadcrumbs down to the page or listing of a file. */
  static Html trail(PageLinks links, String address, String path) {
    return current(holding(address, path).linksDown(links), lastSegment(path));
  }

  /** Returns the breadcrumbs down to this folder's page. */
  Html trail(PageLinks links) {
    return current(isTop() ? new Html(64) : parent().linksDown(links), name());
  }

  private Html linksDown(PageLinks links) {
    Html above = isTop() ? new Html(256) : parent().linksDown(links);
    return above.raw("<li>").link("", links.toPage(address()), name()).raw("</li>");
  }

  private static Html current(Html above, String label) {
    return above.raw("<li aria-current=\"page\">").text(label).raw("</li>");
  }

  static String lastSegment(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  boolean isTop() {
    return place.indexOf('/') < 0;
  }

  SiteFolder parent() {
    return holding(place, path);
  }

  String name() {
    if (isTop()) {
      return place.equals(FILES.place) ? "Files" : "Source";
    }
    return lastSegment(path).isEmpty() ? lastSegment(place) : lastSegment(path);
  }

  /**
   * Returns the address of the folder's page. Many file systems ignore case, so a name with
   * capitals gets a suffix: a dot, which no {@link #place} contains, and a hash of its spelling.
   */
  String address() {
    if (isTop()) {
      return place.equals(FILES.place) ? "folders/index" : "folders/" + place;
    }
    return place.equals(place.toLowerCase(Locale.ROOT))
        ? "folders/" + place
        : "folders/"
            + place
            + "."
            + Integer.toUnsignedString(place.hashCode(), Character.MAX_RADIX);
  }
}
