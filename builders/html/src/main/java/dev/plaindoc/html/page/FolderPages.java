package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Listing;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A page for each source folder, which lists what is in it: once for the pages of topics, and once
 * for the source view. Breadcrumbs lead to these, and they stand in for the menu without scripts.
 */
public final class FolderPages {
  /** The top level of the pages of every input. */
  private static final String FILES = "files";

  /** The top level of the listings of every input. */
  private static final String SOURCE = "source";

  static final String TOP_OF_FILES = address(FILES);
  static final String TOP_OF_SOURCE = address(SOURCE);

  private FolderPages() {}

  /** What is in a folder. For each subfolder there is one of the things below it. */
  private record Folder<T>(List<T> files, Map<String, T> subfolders) {
    Folder() {
      this(new ArrayList<>(), new TreeMap<>());
    }
  }

  /** Adds the tasks that write the pages. */
  public static void addTasks(BuildContext context, Frame frame) {
    folders(FILES, context.documentation().pages(), Page::address)
        .forEach(
            (path, folder) -> {
              // With a page of each subfolder in its list, the task runs again when they change.
              List<Page> shown = new ArrayList<>(folder.files);
              shown.addAll(folder.subfolders.values());
              context.task(
                  "folder:" + path,
                  shown,
                  () -> {
                    Sheet sheet = new Sheet(context, path, folder.subfolders.keySet());
                    folder.files.forEach(
                        page -> item(sheet.html, sheet.links, sheet.markup, page, page.title()));
                    sheet.write(frame);
                  });
            });
    if (context.project().hasSourceView()) {
      context.task("source folders", List.of(), () -> writeSourceFolders(context, frame));
    }
  }

  private static void writeSourceFolders(BuildContext context, Frame frame) throws IOException {
    for (Map.Entry<String, Folder<Listing>> folder :
        folders(SOURCE, context.documentation().listings(), Listing::address).entrySet()) {
      Sheet sheet = new Sheet(context, folder.getKey(), folder.getValue().subfolders.keySet());
      for (Listing listing : folder.getValue().files) {
        sheet
            .html
            .raw("<li>")
            .link("", sheet.links.toPage(listing.address()), lastSegment(listing.path()));
        sheet.html.raw("<p>").text(listing.language()).raw("</p></li>\n");
      }
      sheet.write(frame);
    }
  }

  private static <T> Map<String, Folder<T>> folders(
      String top, List<T> files, Function<T, String> addresses) {
    Map<String, Folder<T>> folders = new TreeMap<>();
    folders.put(top, new Folder<>());
    String prefix = "";
    List<T> siblings = new ArrayList<>();
    for (T file : files) {
      String address = addresses.apply(file);
      // Most files lie beside the one before.
      if (address.lastIndexOf('/') + 1 == prefix.length() && address.startsWith(prefix)) {
        siblings.add(file);
        continue;
      }
      prefix = address.substring(0, address.lastIndexOf('/') + 1);
      String path = parent(address);
      siblings = folders.computeIfAbsent(path, key -> new Folder<>()).files;
      siblings.add(file);
      while (!isTop(path)
          && folders
                  .computeIfAbsent(parent(path), key -> new Folder<>())
                  .subfolders
                  .putIfAbsent(path, file)
              == null) {
        path = parent(path);
      }
    }
    return folders;
  }

  private static boolean isTop(String folder) {
    return folder.indexOf('/') < 0;
  }

  /** Returns the folder that holds a page or a folder. The inputs share their top level. */
  private static String parent(String address) {
    String folder = address.substring(0, address.lastIndexOf('/'));
    return !isTop(folder) ? folder : folder.startsWith(SOURCE) ? SOURCE : FILES;
  }

  private static String address(String folder) {
    return folder.equals(FILES) ? "folders/index" : "folders/" + folder;
  }

  /** Returns the address of the innermost folder that holds all of some pages. */
  static String addressOfFolderWith(List<Page> pages) {
    String folder = parent(pages.get(0).address());
    for (Page page : pages) {
      while (!isTop(folder) && !page.address().startsWith(folder + "/")) {
        folder = parent(folder);
      }
    }
    return address(folder);
  }

  static String lastSegment(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String name(String folder) {
    return folder.equals(FILES) ? "Files" : folder.equals(SOURCE) ? "Source" : lastSegment(folder);
  }

  /** Returns the breadcrumbs down to a page or a folder. */
  static Html trail(Links links, String address, String label) {
    Deque<String> above = new ArrayDeque<>();
    for (String folder = address; !isTop(folder); ) {
      folder = parent(folder);
      above.push(folder);
    }
    Html trail = new Html(256);
    for (String folder : above) {
      trail.raw("<li>").link("", links.toPage(address(folder)), name(folder)).raw("</li>");
    }
    return trail.raw("<li aria-current=\"page\">").text(label).raw("</li>");
  }

  /** Writes a page as an item of a list: its title and its first sentence. */
  static void item(Html html, Links links, MarkupWriter markup, Page page, String title) {
    html.raw("<li>").link("", links.toPage(page.address()), title).raw("<p>");
    markup.summary(page.topics().get(0).summary());
    html.raw("</p></li>\n");
  }

  /** One folder's page, with its list of files still open. */
  private static final class Sheet {
    final Html html = new Html(1 << 12);
    final String folder;
    final Links links;
    final MarkupWriter markup;

    Sheet(BuildContext context, String folder, Set<String> subfolders) {
      this.folder = folder;
      links = new Links(address(folder));
      markup = new MarkupWriter(context, html, links);
      html.element("h1", "page-title", name(folder));
      if (!subfolders.isEmpty()) {
        html.raw("<ul class=\"chips folders\">");
        for (String subfolder : subfolders) {
          html.raw("<li>")
              .link("", links.toPage(address(subfolder)), name(subfolder) + "/")
              .raw("</li>");
        }
        html.raw("</ul>\n");
      }
      html.raw("<ul class=\"listing\">");
    }

    void write(Frame frame) throws IOException {
      markup.copyPictures();
      String address = address(folder);
      frame.write(
          Frame.Kind.FOLDER,
          address,
          address,
          name(folder),
          trail(links, folder, name(folder)),
          html.raw("</ul>"));
    }
  }
}
