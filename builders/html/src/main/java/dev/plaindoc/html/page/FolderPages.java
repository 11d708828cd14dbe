package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.Frame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Links;
import dev.plaindoc.html.markup.MarkupWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A page for each source folder, which lists what is in it. Breadcrumbs lead to these, and they
 * stand in for the menu where scripts do not run.
 */
public final class FolderPages {
  /** The address of the page that lists the top level of every input. */
  static final String TOP = "folders/index";

  private final List<Page> pages = new ArrayList<>();

  /** One page of each subfolder: when the set of subfolders changes, so does the task's list. */
  private final Map<String, Page> subfolders = new TreeMap<>();

  private FolderPages() {}

  /** Adds a task for each folder. */
  public static void addTasks(BuildContext context, Frame frame) {
    Map<String, FolderPages> folders = new TreeMap<>();
    folders.put("", new FolderPages());
    for (Page page : context.documentation().pages()) {
      String folder = parent(page.address());
      folders.computeIfAbsent(folder, key -> new FolderPages()).pages.add(page);
      while (!folder.isEmpty()) {
        FolderPages above = folders.computeIfAbsent(parent(folder), key -> new FolderPages());
        if (above.subfolders.putIfAbsent(folder, page) != null) {
          break;
        }
        folder = parent(folder);
      }
    }
    folders.forEach(
        (folder, listing) -> {
          List<Page> shown = new ArrayList<>(listing.pages);
          shown.addAll(listing.subfolders.values());
          context.task("folder:" + folder, shown, () -> listing.write(context, frame, folder));
        });
  }

  /** Returns the folder that holds a page or a folder; empty for the top level of an input. */
  private static String parent(String address) {
    int slash = address.lastIndexOf('/');
    return slash == address.indexOf('/') ? "" : address.substring(0, slash);
  }

  private static String address(String folder) {
    return folder.isEmpty() ? TOP : "folders/" + folder;
  }

  /** Returns the address of the innermost folder that holds all of some pages. */
  static String addressOfFolderWith(List<Page> pages) {
    String folder = parent(pages.get(0).address());
    for (Page page : pages) {
      while (!folder.isEmpty() && !page.address().startsWith(folder + "/")) {
        folder = parent(folder);
      }
    }
    return address(folder);
  }

  private static String name(String folder) {
    return folder.isEmpty() ? "Files" : folder.substring(folder.lastIndexOf('/') + 1);
  }

  /** Returns the breadcrumbs down to a page or a folder. */
  static Html trail(Links links, String address, String label) {
    Deque<String> above = new ArrayDeque<>();
    for (String folder = address; !folder.isEmpty(); ) {
      folder = parent(folder);
      above.push(folder);
    }
    Html trail = new Html(256);
    for (String folder : above) {
      trail.raw("<li>").link("", links.toPage(address(folder)), name(folder)).raw("</li>");
    }
    return trail.raw("<li aria-current=\"page\">").text(label).raw("</li>");
  }

  /** Writes a page as an item of a listing: its title and its first sentence. */
  static void item(Html html, Links links, MarkupWriter markup, Page page, String title) {
    html.raw("<li>").link("", links.toPage(page.address()), title).raw("<p>");
    markup.summary(page.topics().get(0).summary());
    html.raw("</p></li>\n");
  }

  private void write(BuildContext context, Frame frame, String folder) throws IOException {
    String address = address(folder);
    Links links = new Links(address);
    Html html = new Html(1 << 12).element("h1", "page-title", name(folder));
    MarkupWriter markup = new MarkupWriter(context, html, links);
    if (!subfolders.isEmpty()) {
      html.raw("<ul class=\"chips folders\">");
      for (String subfolder : subfolders.keySet()) {
        html.raw("<li>")
            .link("", links.toPage(address(subfolder)), name(subfolder) + "/")
            .raw("</li>");
      }
      html.raw("</ul>\n");
    }
    html.raw("<ul class=\"listing\">");
    for (Page page : pages) {
      item(html, links, markup, page, page.title());
    }
    html.raw("</ul>");
    markup.copyPictures();
    frame.write(
        Frame.Kind.FOLDER,
        address,
        address,
        name(folder),
        trail(links, folder, name(folder)),
        html);
  }
}
