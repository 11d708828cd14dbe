package dev.plaindoc.html.page;

import dev.plaindoc.api.project.Site;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.Html;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A home page that the project wrote in HTML. */
final class HtmlOverview {
  private static final Pattern BODY_START = Pattern.compile("(?i)<body\\b[^<>]*>");
  private static final Pattern BODY_END = Pattern.compile("(?i)</body\\s*>");

  private HtmlOverview() {}

  /** Returns what is in the page's body, with Natural Docs' placeholders filled in. */
  static String body(String page, Site site) {
    Matcher start = BODY_START.matcher(page);
    int from = start.find() ? start.end() : 0;
    Matcher end = BODY_END.matcher(page);
    return page.substring(from, end.find(from) ? end.start() : page.length())
        .replace("\uFEFF", "")
        .replace("%NaturalDocs_Title%", Html.escape(PageFrame.title(site)))
        .replace("%NaturalDocs_Subtitle%", Html.escape(site.subtitle().orElse("")))
        .replace("%NaturalDocs_Copyright%", Html.escape(site.footer().orElse("")))
        .replace("%NaturalDocs_Timestamp%", Html.escape(site.timestamp().orElse("")));
  }
}
