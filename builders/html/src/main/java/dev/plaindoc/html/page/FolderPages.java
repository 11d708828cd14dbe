package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.Frame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Links;
import dev.plaindoc.html.markup.MarkupWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A page for each source folder, which lists what is in it: once for the pages of topics, and once
 * for the source view. Breadcrumbs lead to these, and they stand in for the menu without scripts.
 */
public final class FolderPages {
  private FolderPages() {}

  /** What is in a folder. The subfolders go by their places. */
  private record Contents<T>(Folder folder, List<T> files, Map<String, Subfolder<T>> subfolders) {
    Contents(Folder folder) {
      this(folder, new ArrayList<>(), new TreeMap<>());
    }
  }

  /** A folder, with the first of the files below it. */
  private record Subfolder<T>(Folder folder, T file) {}

  /** Adds the tasks that write the pages. */
  public static void addTasks(BuildContext context, Frame frame) {
    for (Contents<Page> contents :
        sort(Folder.FILES, filePages(context), Page::address, Page::path)) {
      // With a page of each subfolder in its list, the task runs again when they change.
      List<Page> shown = new ArrayList<>(contents.files);
      contents.subfolders.values().forEach(subfolder -> shown.add(subfolder.file));
      context.task(
          "folder:" + contents.folder.place() + ":" + contents.folder.path(),
          shown,
          () -> {
            Sheet sheet = new Sheet(context, contents);
            contents.files.forEach(
                page -> item(sheet.html, sheet.links, sheet.markup, page, page.title()));
            sheet.write(frame);
          });
    }
    if (context.project().hasSourceView()) {
      context.task("source folders", List.of(), () -> writeSourceFolders(context, frame));
    }
  }

  /** A library's reference has no folders, but for the top one, which lists its modules. */
  private static List<Page> filePages(BuildContext context) {
    return context.project().isApiOnly() ? List.of() : context.documentation().pages();
  }

  private static void writeSourceFolders(BuildContext context, Frame frame) throws IOException {
    for (Contents<Listing> contents :
        sort(Folder.SOURCE, context.documentation().listings(), Listing::address, Listing::path)) {
      Sheet sheet = new Sheet(context, contents);
      for (Listing listing : contents.files) {
        String name = Folder.lastSegment(listing.path());
        sheet.html.raw("<li>").link("", sheet.links.toPage(listing.address()), name);
        sheet.html.raw("<p>").text(listing.language()).raw("</p></li>\n");
      }
      sheet.write(frame);
    }
  }

  private static <T> Collection<Contents<T>> sort(
      Folder top, List<T> files, Function<T, String> addresses, Function<T, String> paths) {
    Map<String, Contents<T>> all = new TreeMap<>();
    all.put(top.place(), new Contents<>(top));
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
      Folder folder = Folder.holding(address, paths.apply(file));
      siblings = contents(all, folder).files;
      siblings.add(file);
      while (!folder.isTop()
          && contents(all, folder.parent())
                  .subfolders
                  .putIfAbsent(folder.place(), new Subfolder<>(folder, file))
              == null) {
        folder = folder.parent();
      }
    }
    return all.values();
  }

  private static <T> Contents<T> contents(Map<String, Contents<T>> all, Folder folder) {
    return all.computeIfAbsent(folder.place(), place -> new Contents<>(folder));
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
    final Folder folder;
    final Links links;
    final MarkupWriter markup;

    Sheet(BuildContext context, Contents<?> contents) {
      folder = contents.folder;
      links = new Links(folder.address());
      markup = new MarkupWriter(context, html, links);
      html.element("h1", "page-title", folder.name());
      if (!contents.subfolders.isEmpty()) {
        html.raw("<ul class=\"chips folders\">");
        for (Subfolder<?> subfolder : contents.subfolders.values()) {
          Folder inner = subfolder.folder;
          html.raw("<li>").link("", links.toPage(inner.address()), inner.name() + "/").raw("</li>");
        }
        html.raw("</ul>\n");
      }
      html.raw("<ul class=\"listing\">");
    }

    void write(Frame frame) throws IOException {
      markup.copyPictures();
      String address = folder.address();
      frame.write(
          Frame.Kind.FOLDER,
          address,
          address,
          folder.name(),
          folder.trail(links),
          html.raw("</ul>"));
    }
  }
}
