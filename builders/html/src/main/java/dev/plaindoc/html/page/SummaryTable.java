package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import java.util.List;

/** The table of what a page offers, each with its first sentence. */
final class SummaryTable {
  private SummaryTable() {}

  static void write(Html html, PageLinks links, MarkupWriter markup, List<Outline.Item> lines) {
    if (lines.isEmpty()) {
      return;
    }
    html.raw("<details class=\"Summary\" open><summary class=\"STitle\">Summary</summary>");
    html.raw("<div class=\"SBorder\"><table class=\"STable\">\n");
    lines.forEach(line -> row(html, links, markup, line));
    html.raw("</table></div></details>");
  }

  static void row(Html html, PageLinks links, MarkupWriter markup, Outline.Item line) {
    ResolvedTopic topic = line.topic().orElse(null);
    html.raw("<tr class=\"S").text(topic == null ? "Group" : topic.type().id());
    if (line.depth() > 0) {
      html.raw(" SIndent").number(line.depth());
    }
    html.raw("\"><td class=\"SEntry\">");
    if (topic == null) {
      html.text(line.label()).raw("</td><td class=\"SDescription\">");
    } else {
      links.write(
          html,
          topic,
          topic.modifiers().contains(Modifier.DEPRECATED) ? "deprecated" : "",
          line.label());
      type(html, line).raw("</td><td class=\"SDescription\">");
      markup.summary(line.summary());
    }
    html.raw("</td></tr>\n");
  }

  /** Writes the result or the type that follows an item's label. */
  static Html type(Html html, Outline.Item item) {
    return item.suffix().isEmpty()
        ? html
        : html.raw("<span class=\"result\">").name(item.suffix()).raw("</span>");
  }
}
