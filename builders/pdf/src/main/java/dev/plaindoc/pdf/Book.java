package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.pdf.layout.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One build of the PDF. Every chapter starts on a new sheet, so chapters are typeset in parallel,
 * and only the parts that show page numbers wait for the end.
 */
final class Book implements Build {
  private static final String FILE = "documentation.pdf";

  private final BuildContext context;
  private final BookResources resources;
  private final PdfBuilder.Finish finish;
  private final Map<String, List<Sheet>> chapters = new ConcurrentHashMap<>();

  Book(BuildContext context, PdfBuilder.Finish finish) throws IOException {
    this.finish = finish;
    this.context = context;
    resources = BookResources.of(context);
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void page(Page page) {
    chapters.put(page.address(), new Chapter(resources, page).sheets());
  }

  @Override
  public void end() throws IOException {
    Documentation documentation = context.documentation();
    List<Sheet> body = new ArrayList<>(OpeningPages.overview(resources));
    List<Bookmark> bookmarks = new ArrayList<>();
    if (!body.isEmpty()) {
      bookmarks.add(new Bookmark("Overview", OpeningPages.OVERVIEW, List.of(), true));
    }
    addInMenuOrder(documentation.menu(), body, bookmarks);
    for (Page page : documentation.pages()) {
      add(page, page.title(), body, bookmarks);
    }
    for (Index index : IndexPart.chosen(documentation.indexes())) {
      body.addAll(new IndexPart(resources, Sheet.pageNumbers(body)).sheets(index));
      bookmarks.add(new Bookmark(IndexPart.title(index), index.address(), List.of(), true));
    }
    List<Sheet> front = new ArrayList<>(OpeningPages.titlePage(resources));
    front.addAll(OpeningPages.contents(resources, bookmarks, Sheet.pageNumbers(body)));
    bookmarks.add(0, new Bookmark("Contents", OpeningPages.CONTENTS, List.of(), false));
    context.stream(
        FILE, out -> new PdfAssembler(resources, finish).write(front, body, bookmarks, out));
    resources.fonts().problems().forEach(context::report);
  }

  private void addInMenuOrder(List<MenuEntry> menu, List<Sheet> body, List<Bookmark> bookmarks) {
    for (MenuEntry entry : menu) {
      entry.page().ifPresent(page -> add(page, entry.title(), body, bookmarks));
      List<Bookmark> inside = new ArrayList<>();
      addInMenuOrder(entry.children(), body, inside);
      if (!inside.isEmpty()) {
        bookmarks.add(new Bookmark(entry.title(), inside.get(0).place(), inside, true));
      }
    }
  }

  /** Adds a page's chapter, unless it is in the book already. */
  private void add(Page page, String title, List<Sheet> body, List<Bookmark> bookmarks) {
    List<Sheet> sheets = chapters.remove(page.address());
    if (sheets != null) {
      body.addAll(sheets);
      bookmarks.add(
          new Bookmark(title, Chapter.place(page.topics().get(0)), Chapter.bookmarks(page), true));
    }
  }
}
