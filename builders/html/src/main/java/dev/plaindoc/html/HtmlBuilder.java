package dev.plaindoc.html;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.html.frame.Assets;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.frame.Templates;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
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
import dev.plaindoc.html.search.SearchIndex;
import io.pebbletemplates.pebble.PebbleEngine;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The HTML site: static files that work from a folder, offline, and without scripts. */
public final class HtmlBuilder implements OutputBuilder {
  private @Nullable PebbleEngine templates;

  /** Creates the builder, and loads nothing yet. */
  public HtmlBuilder() {}

  @Override
  public String format() {
    return "HTML";
  }

  @Override
  public List<String> aliases() {
    return List.of("FramedHTML");
  }

  @Override
  public Optional<String> fragment(BuildContext context, List<Markup> blocks) {
    Html html = new Html(1 << 10);
    new MarkupWriter(context, html, PageLinks.givenByCaller()).blocks(blocks, 4);
    return Optional.of(html.toString());
  }

  @Override
  public void warmUp() {
    templates();
  }

  private synchronized PebbleEngine templates() {
    if (templates == null) {
      templates = Templates.builtInEngine();
    }
    return templates;
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    PageFrame frame = new PageFrame(context, templates());
    List<Page> pages = context.documentation().pages();
    SearchIndex search = new SearchIndex(context);
    search.addTasks();
    FolderPages.addTasks(context, frame);
    context.task(
        "classes",
        pages,
        () ->
            MenuScripts.write(
                context,
                "classes",
                MenuNode.withIndexes(ClassTree.of(pages), context.documentation().indexes())));
    boolean library = context.project().isApiOnly();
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
    context.task("assets", List.of(), () -> Assets.write(context));
    return new Build() {
      @Override
      public boolean isParallel() {
        return true;
      }

      @Override
      public void page(Page page) throws IOException {
        new ContentPage(context, page).write(frame);
      }

      @Override
      public void listing(Listing listing) throws IOException {
        new ListingPage(context, listing).write(frame);
      }

      @Override
      public void index(Index index) throws IOException {
        new IndexPages(index).write(frame);
      }

      @Override
      public void menu(List<MenuEntry> menu) throws IOException {
        List<MenuNode> lines = MenuNode.of(menu);
        if (library) {
          MenuScripts.write(context, "modules", lines.stream().map(MenuNode::keepingEnd).toList());
        } else {
          MenuScripts.write(context, "files", lines);
        }
      }

      @Override
      public void end() throws IOException {
        search.writeManifest();
      }
    };
  }
}
