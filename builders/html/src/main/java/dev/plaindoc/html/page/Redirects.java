package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import dev.plaindoc.html.markup.Resources;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The pages at the addresses that guides had in another generator's site, which lead to ours. */
public final class Redirects {
  private static final String SCRIPT = "javascript/redirect.js";

  /** The home page, and the folders that hold the site's own lists and assets. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "(?i)index\\.html|(?:files\\d*|index|source|search|menu|styles|javascript)/.*|.*[\\\\:*?\"<>|].*");

  private Redirects() {}

  /** Writes them all. An address that the site uses itself gets none. */
  public static void write(BuildContext context) throws IOException {
    List<Page> pages = context.documentation().pages();
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Page> moved =
        pages.stream()
            .filter(page -> page.kind() == Page.Kind.GUIDE && page.formerPath().isPresent())
            .toList();
    if (moved.isEmpty()) {
      return;
    }
    pages.forEach(page -> used.add(page.address() + ".html"));
    context.write(SCRIPT, Resources.text("scripts/redirect.js"));
    for (Page page : moved) {
      String path = page.formerPath().orElseThrow();
      if (!TAKEN.matcher(path).matches() && used.add(path)) {
        PageLinks links = new PageLinks(path.replaceFirst("\\.html$", ""));
        String target = links.toPage(page.address());
        Html html = new Html(512);
        html.raw("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\">")
            .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>")
            .text(page.title());
        html.raw("</title><link rel=\"canonical\" href=\"")
            .raw(target)
            .raw("\"><script src=\"")
            .raw(links.root())
            .raw(SCRIPT);
        html.raw("\"></script><noscript><meta http-equiv=\"refresh\" content=\"0; url=")
            .raw(target)
            .raw("\"></noscript><p>This page is now at ");
        context.write(
            path, Html.join(List.of(html.link("", target, page.title()).raw(".</p></html>\n"))));
      }
    }
  }
}
