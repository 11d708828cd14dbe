package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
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

  /** What is in a folder. The subfolders are keyed by {@link SiteFolder#place}. */
  private record Contents<T>(
      SiteFolder folder, List<T> files, Map<String, Subfolder<T>> subfolders) {
    Contents(SiteFolder folder) {
      this(folder, new ArrayList<>(), new TreeMap<>());
    }
  }

  /** A folder, with the first of the files below it. */
  private record Subfolder<T>(SiteFolder folder, T file) {}

  /** Adds the tasks that write the pages. */
  public static void addTasks(BuildContext context, PageFrame frame) {
    for (Contents<Page> contents : folders(context)) {
      // Including a page of each subfolder makes the task run again when the subfolders change.
      List<Page> shown = new ArrayList<>(contents.files);
      contents.subfolders.values().forEach(subfolder -> shown.add(subfolder.file));
      context.task(
          "folder:" + contents.folder.place() + ":" + contents.folder.path(),
          shown,
          () -> {
            PageLinks links = new PageLinks(contents.folder.address());
            PageList list = new PageList(context, links);
            List<Map<String, Object>> pages =
                contents.files.stream().map(page -> list.item(page, page.title())).toList();
            list.copyPictures();
            write(frame, contents, pages);
          });
    }
    if (context.project().hasSourceView()) {
      context.task("source folders", List.of(), () -> writeSourceFolders(context, frame));
    }
  }

  /**
   * A library's reference has no folders but the top one, from which all its pages can be reached.
   */
  private static Collection<Contents<Page>> folders(BuildContext context) {
    List<Page> pages = context.documentation().pages();
    if (!context.project().isApiOnly()) {
      return sort(SiteFolder.FILES, pages, Page::address, Page::path);
    }
    Contents<Page> top = new Contents<>(SiteFolder.FILES);
    pages.stream().filter(page -> page.kind() != Page.Kind.TYPE).forEach(top.files::add);
    return List.of(top);
  }

  private static void writeSourceFolders(BuildContext context, PageFrame frame) throws IOException {
    for (Contents<Listing> contents :
        sort(
            SiteFolder.SOURCE,
            context.documentation().listings(),
            Listing::address,
            Listing::path)) {
      PageLinks links = new PageLinks(contents.folder.address());
      List<Map<String, Object>> pages = new ArrayList<>();
      for (Listing listing : contents.files) {
        pages.add(
            Map.of(
                "url",
                links.toPage(listing.address()),
                "title",
                SiteFolder.lastSegment(listing.path()),
                "summary",
                listing.language()));
      }
      write(frame, contents, pages);
    }
  }

  private static <T> Collection<Contents<T>> sort(
      SiteFolder top, List<T> files, Function<T, String> addresses, Function<T, String> paths) {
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
      SiteFolder folder = SiteFolder.holding(address, paths.apply(file));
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

  private static <T> Contents<T> contents(Map<String, Contents<T>> all, SiteFolder folder) {
    return all.computeIfAbsent(folder.place(), place -> new Contents<>(folder));
  }

  private static void write(PageFrame frame, Contents<?> contents, List<Map<String, Object>> pages)
      throws IOException {
    SiteFolder folder = contents.folder;
    PageLinks links = new PageLinks(folder.address());
    List<Map<String, String>> folders = new ArrayList<>();
    for (Subfolder<?> inner : contents.subfolders.values()) {
      folders.add(
          Map.of("url", links.toPage(inner.folder.address()), "title", inner.folder.name()));
    }
    Html content =
        frame.content(
            "folder.html", Map.of("name", folder.name(), "folders", folders, "pages", pages));
    frame.write(
        PageFrame.Kind.FOLDER,
        folder.address(),
        folder.address(),
        folder.name(),
        folder.trail(links),
        content);
  }
}
