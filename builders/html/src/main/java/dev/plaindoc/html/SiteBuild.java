package dev.plaindoc.html;

import static java.util.Objects.requireNonNullElseGet;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.Assets;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.menu.ClassTree;
import dev.plaindoc.html.menu.MenuNode;
import dev.plaindoc.html.menu.MenuScripts;
import dev.plaindoc.html.menu.ModuleTree;
import dev.plaindoc.html.menu.SourceTree;
import dev.plaindoc.html.page.ContentPage;
import dev.plaindoc.html.page.FolderPages;
import dev.plaindoc.html.page.HomePage;
import dev.plaindoc.html.page.IndexPages;
import dev.plaindoc.html.page.ListingPage;
import dev.plaindoc.html.page.Redirects;
import dev.plaindoc.html.search.SearchIndex;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** One build of the site: which class writes each of its files. */
final class SiteBuild implements Build {
  private final BuildContext context;
  private final PageFrame frame;
  private final @Nullable Build twins;
  private final boolean library;

  private final Queue<Html> buffers = new ConcurrentLinkedQueue<>();

  SiteBuild(BuildContext context, PageFrame frame, @Nullable Build twins) {
    this.twins = twins;
    this.context = context;
    this.frame = frame;
    library = context.project().isApiOnly();
  }

  void addTasks() {
    List<Page> pages = context.documentation().pages();
    new SearchIndex(context).addTasks();
    FolderPages.addTasks(context, frame);
    context.task(
        "classes",
        pages,
        () ->
            MenuScripts.write(
                context,
                "classes",
                MenuNode.withIndexes(ClassTree.of(pages), context.documentation().indexes())));
    if (library) {
      context.task("element list", pages, () -> ElementList.write(context));
    } else {
      context.task(
          "modules",
          List.of(),
          () ->
              MenuScripts.write(
                  context,
                  "modules",
                  MenuNode.withIndexes(
                      ModuleTree.of(context.documentation().modules()),
                      context.documentation().indexes())));
    }
    context.task("home", pages, () -> new HomePage(context).write(frame));
    context.task("redirects", pages, () -> Redirects.write(context));
    context.task("inventory", pages, () -> InventoryWriter.write(context));
    context.task("tag file", pages, () -> TagFileWriter.write(context));
    if (context.project().hasSourceView()) {
      context.task(
          "source menu",
          List.of(),
          () ->
              MenuScripts.write(
                  context, "source", SourceTree.of(context.documentation().listings())));
    }
    context.task(
        "assets", List.of(), () -> Assets.write(context, new SearchIndex(context).layout()));
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void page(Page page) throws IOException {
    Html buffer = requireNonNullElseGet(buffers.poll(), () -> new Html(1 << 16));
    new ContentPage(context, page, buffer).write(frame);
    buffers.add(buffer);
    if (twins != null) {
      twins.page(page);
    }
  }

  @Override
  public void listing(Listing listing) throws IOException {
    new ListingPage(context, listing).write(frame);
  }

  @Override
  public void index(Index index) throws IOException {
    new IndexPages(context, index).write(frame);
  }

  @Override
  public void menu(List<MenuEntry> menu) throws IOException {
    MenuScripts.write(context, library ? "modules" : "files", MenuNode.of(menu));
    if (twins != null) {
      twins.menu(menu);
    }
  }
}
