package dev.plaindoc.html.frame;

import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import io.pebbletemplates.pebble.PebbleEngine;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What surrounds the content of every page: head, title bar, menu and footer. Thread-safe. */
public final class PageFrame {
  /** What a page holds. */
  public enum Kind {
    /** The home page. */
    HOME("ContentPage HomePage", "Content"),
    /** The topics of a source file. */
    CONTENT("ContentPage", "Content"),
    /** A Markdown file. */
    GUIDE("ContentPage GuidePage", "Content"),
    /** A module of a library. */
    MODULE("ContentPage ModulePage", "Content"),
    /** A type of a library. */
    TYPE("ContentPage TypePage", "Content"),
    /** The source view of a file. */
    LISTING("ContentPage SourcePage", "Content"),
    /** The list of a folder's pages. */
    FOLDER("ContentPage FolderPage", "Content"),
    /** A part of an index. */
    INDEX("IndexPage", "Index");

    private final String cssClass;
    private final String id;

    Kind(String cssClass, String id) {
      this.cssClass = cssClass;
      this.id = id;
    }
  }

  private final BuildContext context;
  private final Templates templates;
  private final boolean hasTwins;
  private final Set<String> styles;
  private final Map<String, Html> siteValues;

  /**
   * Chooses the templates.
   *
   * @param builtIn what {@link Templates#builtInEngine} gave
   * @param hasTwins whether pages have Markdown twins
   */
  public PageFrame(BuildContext context, PebbleEngine builtIn, boolean hasTwins)
      throws IOException {
    this.hasTwins = hasTwins;
    this.context = context;
    Site site = context.site();
    styles = Assets.chosenStyles(site).keySet();
    siteValues =
        Map.of(
            "title",
            Html.of(title(site)),
            "subtitle",
            Html.of(site.subtitle().orElse("")),
            "views",
            Html.of(
                (context.project().isApiOnly() ? "modules classes" : "files modules classes")
                    + (context.project().hasSourceView() ? " source" : "")),
            "footer",
            Html.of(site.footer().orElse("")),
            "timestamp",
            Html.of(site.timestamp().orElse("")));
    templates = new Templates(context, builtIn);
  }

  /** Returns the title of a site, which need not have set one. */
  public static String title(Site site) {
    return site.title().orElse("Documentation");
  }

  /**
   * Writes a page.
   *
   * @param menuAddress the address that the menu marks as current
   * @param trail the breadcrumbs after the home page, as list items
   */
  public void write(
      Kind kind, String address, String menuAddress, String title, Html trail, Html content)
      throws IOException {
    PageLinks links = new PageLinks(address);
    String root = links.root();
    Html styleLinks = new Html(64);
    for (String style : styles) {
      styleLinks.raw("<link rel=\"stylesheet\" href=\"").raw(root).raw(style).raw("\">");
    }
    String siteTitle = title(context.site());
    Map<String, Html> values = new HashMap<>(siteValues);
    values.put("root", Html.of(root));
    values.put("address", Html.of(menuAddress));
    values.put("pageTitle", Html.of(title));
    values.put(
        "windowTitle", Html.of(kind == Kind.HOME ? siteTitle : title + " \u00b7 " + siteTitle));
    values.put("pageClass", Html.of(kind.cssClass));
    values.put("contentId", Html.of(kind.id));
    values.put("styles", styleLinks);
    boolean twinned = hasTwins && kind != Kind.LISTING && kind != Kind.FOLDER && kind != Kind.INDEX;
    values.put("twin", Html.of(twinned ? links.toFile(menuAddress + ".html.md") : ""));
    values.put("breadcrumbs", trail);
    values.put("content", content);
    context.write(address + ".html", Html.join(templates.render("page.html", values)));
  }

  /** Returns the content of a page, from its template and the values for it. */
  public Html content(String template, Map<String, ?> values) throws IOException {
    Map<String, Object> all = new HashMap<>(siteValues);
    all.putAll(values);
    List<Html> pieces = templates.render(template, all);
    Html content = new Html(pieces.stream().mapToInt(Html::size).sum());
    pieces.forEach(content::add);
    return content;
  }
}
