package dev.plaindoc.html.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The home page: title, overview, and as much of the menu as fits one screen or two. */
public final class HomePage {
  private static final String ADDRESS = "index";
  private static final int MOST_PAGES = 30;
  private static final int MOST_GROUPS = 24;
  private static final int LINES_ON_CARD = 5;

  private final BuildContext context;
  private final Html html = new Html(1 << 13);
  private final PageLinks links = new PageLinks(ADDRESS);
  private final MarkupWriter markup;

  /** Starts the page. */
  public HomePage(BuildContext context) {
    this.context = context;
    markup = new MarkupWriter(context, html, links);
  }

  /** Writes it. */
  public void write(PageFrame frame) throws IOException {
    String title = PageFrame.title(context.site());
    Map<String, Object> values = new HashMap<>();
    overview(title);
    Redirects.onHomePage(context, html, links);
    values.put("overview", html.take());
    PageList pages = new PageList(context, links);
    boolean library = context.project().isApiOnly() && !context.documentation().pages().isEmpty();
    values.put("lists", library ? library(pages) : List.of());
    if (!library) {
      contents();
    }
    values.put("contents", html.take());
    values.put(
        "sourceUrl",
        context.project().hasSourceView() ? links.toPage(SiteFolder.SOURCE.address()) : "");
    values.put(
        "indexes",
        context.documentation().indexes().stream()
            .map(index -> Map.of("url", links.toPage(index.address()), "title", index.title()))
            .toList());
    pages.copyPictures();
    markup.copyPictures();
    markup.reportEquations(() -> context.site().homePage().map(Path::toString).orElse("README"));
    frame.write(
        PageFrame.Kind.HOME,
        ADDRESS,
        ADDRESS,
        title,
        new Html(0),
        frame.content("home.html", values));
  }

  private void overview(String title) throws IOException {
    Path file = context.site().homePage().orElse(null);
    String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
    List<Markup> blocks = context.overview();
    if (file != null && blocks.isEmpty() && (name.endsWith(".html") || name.endsWith(".htm"))) {
      Optional<byte[]> page = context.read(file);
      if (page.isPresent()) {
        html.markup(HtmlOverview.body(new String(page.get(), UTF_8), context.site()));
      } else {
        context.report(
            Diagnostic.warning(
                "missing-home-page", file.toString(), 0, "the home page does not exist"));
      }
      return;
    }
    List<Markup> shown = new ArrayList<>(blocks);
    for (int i = 0; i < shown.size(); i++) {
      Markup block = shown.get(i);
      if (block.kind() == Markup.Kind.HEADING) {
        // A heading that repeats the title leaves only its anchor and its logo.
        if (Markup.plainText(block.children()).strip().equalsIgnoreCase(title)) {
          shown.set(
              i,
              Markup.of(
                  Markup.Kind.PARAGRAPH,
                  block.children().stream()
                      .filter(node -> Markup.plainText(List.of(node)).isEmpty())
                      .toList()));
        }
        break;
      }
    }
    shown.removeIf(block -> block.kind() == Markup.Kind.PARAGRAPH && block.children().isEmpty());
    markup.blocks(shown, 2);
  }

  /** Returns the modules, guides and other pages of a library, each in the order of the menu. */
  private List<Map<String, Object>> library(PageList list) {
    List<Page> all = new ArrayList<>();
    context.documentation().menu().forEach(entry -> gather(entry, all));
    Map<String, List<Map<String, Object>>> byTitle = new LinkedHashMap<>();
    List.of("Topics", "Modules", "Guides").forEach(title -> byTitle.put(title, new ArrayList<>()));
    Map<String, Integer> moduleTitles = new HashMap<>();
    all.stream()
        .filter(page -> page.kind() == Page.Kind.MODULE)
        .forEach(page -> moduleTitles.merge(page.title(), 1, Integer::sum));
    for (Page page : all) {
      String title =
          switch (page.kind()) {
            case MODULE -> "Modules";
            case GUIDE, ARTICLE -> "Guides";
            case FILE -> "Files";
            case TYPE -> page.outline().breadcrumbs().isEmpty() ? "Classes" : "";
            case GROUP -> "Topics";
          };
      if (!title.isEmpty()) {
        // A module of Java's may have the name of one of its packages.
        boolean shared =
            page.kind() == Page.Kind.MODULE && moduleTitles.getOrDefault(page.title(), 0) > 1;
        String kind =
            shared ? " (" + page.topics().get(0).kindName().toLowerCase(Locale.ROOT) + ")" : "";
        byTitle
            .computeIfAbsent(title, key -> new ArrayList<>())
            .add(list.item(page, page.title() + kind));
      }
    }
    byTitle.values().removeIf(List::isEmpty);
    List<Map<String, Object>> lists = new ArrayList<>();
    // The colon keeps these apart from the anchors of a README's headings.
    byTitle.forEach(
        (title, pages) ->
            lists.add(Map.of("title", title, "anchor", "list:" + title, "pages", pages)));
    return lists;
  }

  private void contents() {
    List<MenuEntry> level = firstChoice(context.documentation().menu());
    if (level.isEmpty()) {
      html.raw("<p>No documentation was found in the sources.</p>");
      return;
    }
    List<MenuEntry> pages = new ArrayList<>();
    List<MenuEntry> groups = new ArrayList<>();
    for (MenuEntry entry : level) {
      (entry.page().isPresent() ? pages : groups).add(entry);
    }
    html.raw("<h2>Contents</h2><ul class=\"listing\">");
    for (MenuEntry entry : pages.subList(0, Math.min(MOST_PAGES, pages.size()))) {
      Page page = entry.page().orElseThrow();
      html.raw("<li>").link("", links.toPage(page.address()), entry.title()).raw("<p>");
      markup.summary(page.topics().get(0).summary());
      html.raw("</p></li>\n");
    }
    html.raw("</ul><div class=\"cards\">");
    for (MenuEntry group : groups.subList(0, Math.min(MOST_GROUPS, groups.size()))) {
      card(group);
    }
    html.raw("</div><p>")
        .link("more", links.toPage(SiteFolder.FILES.address()), "Browse all files")
        .raw("</p>\n");
  }

  private void card(MenuEntry group) {
    List<MenuEntry> entries = firstChoice(group.children());
    html.raw("<section class=\"card\"><h3>").text(group.title()).raw("</h3><ul>");
    int shown = entries.size() <= LINES_ON_CARD + 1 ? entries.size() : LINES_ON_CARD;
    for (MenuEntry entry : entries.subList(0, shown)) {
      String address = entry.page().map(Page::address).orElseGet(() -> folderOf(entry));
      html.raw("<li>")
          .link(entry.page().isPresent() ? "" : "group", links.toPage(address), entry.title())
          .raw("</li>");
    }
    html.raw("</ul>");
    if (shown < entries.size()) {
      html.link("more", links.toPage(folderOf(group)), (entries.size() - shown) + " more");
    }
    html.raw("</section>\n");
  }

  private static String folderOf(MenuEntry group) {
    List<Page> pages = new ArrayList<>();
    gather(group, pages);
    return SiteFolder.holding(pages).address();
  }

  /**
   * Returns the first level of the menu that offers a choice, descending through any group that is
   * alone on its level.
   */
  private static List<MenuEntry> firstChoice(List<MenuEntry> entries) {
    List<MenuEntry> level = withPages(entries);
    while (level.size() == 1 && level.get(0).page().isEmpty()) {
      level = withPages(level.get(0).children());
    }
    return level;
  }

  private static List<MenuEntry> withPages(List<MenuEntry> entries) {
    List<MenuEntry> kept = new ArrayList<>();
    for (MenuEntry entry : entries) {
      if (entry.page().isPresent() || !withPages(entry.children()).isEmpty()) {
        kept.add(entry);
      }
    }
    return kept;
  }

  private static void gather(MenuEntry entry, List<Page> pages) {
    entry.page().ifPresent(pages::add);
    for (MenuEntry child : entry.children()) {
      gather(child, pages);
    }
  }
}
