package dev.plaindoc.html.page;

import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import dev.plaindoc.html.markup.Resources;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The pages at the addresses of another generator's site, which lead to ours. */
public final class Redirects {
  private static final String SCRIPT = "javascript/redirect.js";
  private static final String HOME = "index.html";

  /** The home page, and the folders that hold the site's own lists and assets. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "(?i)index\\.html|(?:files\\d*|index|source|search|menu|styles|javascript)/.*|.*[\\\\:*?\"<>|].*");

  private Redirects() {}

  /** Writes them all. An address that the site uses itself gets none. */
  public static void write(BuildContext context) throws IOException {
    List<FormerPage> moved = context.documentation().formerPages();
    if (moved.isEmpty()) {
      return;
    }
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    context.documentation().pages().forEach(page -> used.add(page.address() + ".html"));
    context.write(SCRIPT, Resources.text("scripts/redirect.js"));
    for (FormerPage page : moved) {
      if (!TAKEN.matcher(page.path()).matches() && used.add(page.path())) {
        context.write(page.path(), Html.join(List.of(redirect(page))));
      }
    }
  }

  private static Html redirect(FormerPage page) {
    PageLinks links = new PageLinks(page.path().replaceFirst("\\.html$", ""));
    String target = page.topic().map(topic -> href(links, topic)).orElse(links.toPage("index"));
    String title = page.topic().map(Redirects::title).orElse("Home");
    Html html = new Html(512);
    html.raw("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\">")
        .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>")
        .text(title);
    html.raw("</title><link rel=\"canonical\" href=\"").raw(target).raw("\">");
    // Without scripts, a reader who came for an anchor needs the list.
    if (page.anchors().isEmpty()) {
      html.raw("<noscript><meta http-equiv=\"refresh\" content=\"0; url=")
          .raw(target)
          .raw("\"></noscript>");
    }
    html.raw("<p>This page is now at ").link("", target, title).raw(".</p>");
    return anchors(html, links, page, "").raw("</html>\n");
  }

  /** Passes on the anchors that the old home page had, such as those of a manual of one page. */
  static void onHomePage(BuildContext context, Html html, PageLinks links) {
    if (context.project().oldSite().isPresent()) {
      for (FormerPage page : context.documentation().formerPages()) {
        if (page.path().equals(HOME) && !page.anchors().isEmpty()) {
          anchors(html, links, page, " hidden");
        }
      }
    }
  }

  private static Html anchors(Html html, PageLinks links, FormerPage page, String attribute) {
    html.raw("<ul class=\"moved\"").raw(attribute).raw(">");
    page.anchors()
        .forEach(
            (anchor, topic) -> {
              html.raw("<li><a name=\"").text(anchor).raw("\" href=\"").raw(href(links, topic));
              html.raw("\">").text(topic.title()).raw("</a></li>\n");
            });
    return html.raw("</ul><script src=\"").raw(links.root()).raw(SCRIPT).raw("\"></script>");
  }

  private static boolean headsPage(ResolvedTopic topic) {
    return topic.page().topics().get(0).equals(topic);
  }

  private static String title(ResolvedTopic topic) {
    return headsPage(topic) ? topic.page().title() : topic.title();
  }

  private static String href(PageLinks links, ResolvedTopic topic) {
    Page page = topic.page();
    return links.toPage(page.address())
        + (headsPage(topic) ? "" : "#" + PageLinks.encode(topic.anchor()));
  }
}
