package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A build in any notation: a file for each page, the indexes, and a front page with the menu. */
public final class TextBuild implements Build {
  private final BuildContext context;
  private final Notation notation;

  /** Starts a build. */
  public TextBuild(BuildContext context, Notation notation) {
    this.context = context;
    this.notation = notation;
  }

  /** Returns the title of a site, which need not have set one. */
  public static String title(BuildContext context) {
    return context.site().title().orElse("Documentation");
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void page(Page page) throws IOException {
    new TopicPage(new PageBuffer(context, notation, page.address()), page).write();
  }

  @Override
  public void index(Index index) throws IOException {
    IndexFiles.write(index, address -> new PageBuffer(context, notation, address));
  }

  @Override
  public void menu(List<MenuEntry> menu) throws IOException {
    Site site = context.site();
    PageBuffer page = new PageBuffer(context, notation, notation.frontPage());
    page.title(1, "", title(context));
    site.subtitle()
        .ifPresent(subtitle -> page.add(GeneratedMarkup.paragraph(Markup.ofText(subtitle))));
    page.add(context.overview());
    page.title(2, "", "Contents");
    page.add(list(menu));
    for (Optional<String> note : List.of(site.footer(), site.timestamp())) {
      note.ifPresent(text -> page.add(GeneratedMarkup.paragraph(Markup.ofText(text))));
    }
    page.write();
  }

  private static Markup list(List<MenuEntry> entries) {
    List<Markup> items = new ArrayList<>();
    for (MenuEntry entry : entries) {
      Markup line =
          entry
              .page()
              .map(Page::address)
              .or(() -> entry.index().map(Index::address))
              .map(address -> GeneratedMarkup.link(entry.title(), address))
              .or(() -> entry.url().map(url -> GeneratedMarkup.url(entry.title(), url)))
              .orElse(Markup.ofText(entry.title()));
      items.add(
          Markup.of(
              Markup.Kind.ITEM, List.of(GeneratedMarkup.paragraph(line), list(entry.children()))));
    }
    return Markup.of(Markup.Kind.BULLET_LIST, items);
  }
}
