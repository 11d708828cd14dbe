package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Links;
import dev.plaindoc.html.markup.MarkupWriter;
import java.util.List;

/** The table of a page's topics, each with its first sentence. */
final class SummaryTable {
  /** A page with fewer topics is taken in at a glance. */
  private static final int FEWEST_TOPICS = 4;

  private SummaryTable() {}

  static void write(Html html, Links links, MarkupWriter markup, List<ResolvedTopic> topics) {
    if (topics.size() < FEWEST_TOPICS) {
      return;
    }
    html.raw("<details class=\"Summary\" open><summary class=\"STitle\">Summary</summary>");
    html.raw("<div class=\"SBorder\"><table class=\"STable\">\n");
    int sectionIndent = 0;
    int indent = 0;
    for (ResolvedTopic topic : topics.subList(1, topics.size())) {
      if (ContentPage.isSection(topic)) {
        row(html, links, markup, topic, 0);
        sectionIndent = 1;
        indent = 1;
      } else if (ContentPage.isGroup(topic)) {
        row(html, links, markup, topic, sectionIndent);
        indent = sectionIndent + 1;
      } else {
        row(html, links, markup, topic, indent);
      }
      for (ResolvedTopic entry : topic.entries()) {
        row(html, links, markup, entry, indent + 1);
      }
    }
    html.raw("</table></div></details>");
  }

  private static void row(
      Html html, Links links, MarkupWriter markup, ResolvedTopic topic, int indent) {
    html.raw("<tr class=\"S").text(topic.type().id());
    if (indent > 0) {
      html.raw(" SIndent").number(indent);
    }
    html.raw("\"><td class=\"SEntry\">");
    links.write(
        html,
        topic,
        topic.modifiers().contains(Modifier.DEPRECATED) ? "deprecated" : "",
        topic.title());
    html.raw("</td><td class=\"SDescription\">");
    markup.summary(topic.summary());
    html.raw("</td></tr>\n");
  }
}
