package dev.plaindoc.html.page;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pages of one index: whole letters together, and a long letter over several pages. */
public final class IndexPages {
  /** Another letter joins a page only if the page then has no more links than this. */
  private static final int SHARED_LINKS = 500;

  /** A letter continues on another page after this many links. */
  private static final int MOST_LINKS = 1500;

  private final BuildContext context;
  private final Index index;

  private final Map<List<String>, Html> scopeNames = new HashMap<>();

  private final List<List<Index.Entry>> pages = new ArrayList<>();
  private final Map<String, Integer> pageOfHeading = new LinkedHashMap<>();

  /** Splits an index into pages. */
  public IndexPages(BuildContext context, Index index) {
    this.context = context;
    this.index = index;

    Map<String, List<Index.Entry>> letters = new LinkedHashMap<>();
    for (Index.Entry entry : index.entries()) {
      letters.computeIfAbsent(entry.heading(), heading -> new ArrayList<>()).add(entry);
    }
    pages.add(new ArrayList<>());
    int links = 0;
    for (Map.Entry<String, List<Index.Entry>> letter : letters.entrySet()) {
      int size = 0;
      for (Index.Entry entry : letter.getValue()) {
        size += entry.topics().size();
      }
      boolean full = links > 0 && links + size > SHARED_LINKS;
      for (Index.Entry entry : letter.getValue()) {
        if (full || links >= MOST_LINKS) {
          pages.add(new ArrayList<>());
          links = 0;
          full = false;
        }
        pageOfHeading.putIfAbsent(letter.getKey(), pages.size() - 1);
        pages.get(pages.size() - 1).add(entry);
        links += entry.topics().size();
      }
    }
  }

  /** Writes the pages. */
  public void write(PageFrame frame) throws IOException {
    String title = index.address().endsWith("/General") ? "Index" : index.title();
    // The pages are in one folder, so their links are spelt alike.
    PageLinks links = new PageLinks(index.address());
    Html html = new Html(1 << 16);
    MarkupWriter markup = new MarkupWriter(context, html, links);
    for (int number = 0; number < pages.size(); number++) {
      html.clear().element("h1", "IPageTitle", title);
      letterBar(html, links, number);
      partsBar(html, links, number);
      entries(html, links, markup, pages.get(number));
      pager(html, links, number);
      Html trail = new Html(64).raw("<li aria-current=\"page\">").text(title).raw("</li>");
      frame.write(PageFrame.Kind.INDEX, address(number), index.address(), title, trail, html);
    }
    markup.copyPictures();
  }

  private String address(int number) {
    return number == 0 ? index.address() : index.address() + (number + 1);
  }

  private static String anchor(String heading) {
    return switch (heading) {
      case "$#!" -> "Symbols";
      case "0-9" -> "Numbers";
      default -> heading;
    };
  }

  private void letterBar(Html html, PageLinks links, int number) {
    List<Index.Entry> here = pages.get(number);
    html.raw("<nav class=\"INavigationBar\" aria-label=\"Letters\">");
    for (Map.Entry<String, Integer> letter : pageOfHeading.entrySet()) {
      String heading = letter.getKey();
      boolean current = letter.getValue() == number || here.get(0).heading().equals(heading);
      String href =
          links.toPage(address(letter.getValue())) + "#" + PageLinks.encode(anchor(heading));
      html.link(current && pages.size() > 1 ? "current" : "", href, heading);
    }
    html.raw("</nav>\n");
  }

  /** Lists the pages of a letter that has several, each by its first name. */
  private void partsBar(Html html, PageLinks links, int number) {
    if (pages.size() == 1) {
      return;
    }
    String heading = pages.get(number).get(0).heading();
    int first = requireNonNull(pageOfHeading.get(heading));
    int end = number + 1;
    while (end < pages.size() && pages.get(end).get(0).heading().equals(heading)) {
      end++;
    }
    if (end - first > 1) {
      html.raw("<nav class=\"INavigationBar parts\" aria-label=\"Parts of this letter\">");
      for (int part = first; part < end; part++) {
        html.link(
            part == number ? "current" : "",
            links.toPage(address(part)),
            pages.get(part).get(0).name());
      }
      html.raw("</nav>\n");
    }
  }

  private void pager(Html html, PageLinks links, int number) {
    if (pages.size() == 1) {
      return;
    }
    html.raw("<nav class=\"pager\" aria-label=\"Pages\">");
    if (number > 0) {
      html.link("previous", links.toPage(address(number - 1)), "Previous");
    }
    if (number + 1 < pages.size()) {
      html.link(
          "next",
          links.toPage(address(number + 1)),
          "Next: " + pages.get(number + 1).get(0).name());
    }
    html.raw("</nav>");
  }

  private void entries(Html html, PageLinks links, MarkupWriter markup, List<Index.Entry> entries) {
    String heading = "";
    for (Index.Entry entry : entries) {
      if (!entry.heading().equals(heading)) {
        html.raw(heading.isEmpty() ? "" : "</ul>");
        heading = entry.heading();
        html.raw("<h2 class=\"IHeading\" id=\"")
            .text(anchor(heading))
            .raw("\">")
            .text(heading)
            .raw("</h2><ul class=\"IEntries\">\n");
      }
      List<Outline.Item> lines = entry.lines();
      if (!lines.isEmpty()) {
        lines.forEach(line -> line(html, links, markup, line));
        continue;
      }
      html.raw("<li class=\"IEntry\">");
      if (!entry.prefix().isEmpty()) {
        html.element("span", "ISymbolPrefix", entry.prefix());
      }
      entry(html, links, entry);
      html.raw("</li>\n");
    }
    html.raw(heading.isEmpty() ? "<p>This index is empty.</p>" : "</ul>");
  }

  private void line(Html html, PageLinks links, MarkupWriter markup, Outline.Item line) {
    ResolvedTopic topic = line.topic().orElseThrow();
    links.write(html.raw("<li class=\"IEntry detailed\"><span>"), topic, "ISymbol", line.label());
    SummaryTable.type(html, line).raw("</span> <span class=\"IParent\">");
    html.add(nameOf(topic.scope())).raw("</span> <p>");
    markup.summary(line.summary());
    html.raw("</p></li>\n");
  }

  private void entry(Html html, PageLinks links, Index.Entry entry) {
    List<ResolvedTopic> topics = entry.topics();
    if (topics.size() == 1) {
      ResolvedTopic topic = topics.get(0);
      links.write(html, topic, "ISymbol", entry.name());
      if (!topic.scope().isEmpty()) {
        html.raw(" <span class=\"IParent\">").add(nameOf(topic.scope())).raw("</span>");
      }
      return;
    }
    html.raw("<span class=\"ISymbol\">").name(entry.name()).raw("</span><ul class=\"ISubIndex\">");
    int start = 0;
    while (start < topics.size()) {
      List<String> scope = topics.get(start).scope();
      int end = start + 1;
      while (end < topics.size() && topics.get(end).scope().equals(scope)) {
        end++;
      }
      subEntry(html, links, scope, topics.subList(start, end), end - start == topics.size());
      start = end;
    }
    html.raw("</ul>");
  }

  /** Writes the topics of one scope, labelled by file if there are several. */
  private void subEntry(
      Html html, PageLinks links, List<String> scope, List<ResolvedTopic> topics, boolean alone) {
    if (topics.size() == 1) {
      links.start(html.raw("<li>"), topics.get(0), "").raw("\" class=\"IParent\">");
      html.add(nameOf(scope)).raw("</a></li>");
      return;
    }
    boolean nested = !(alone && scope.isEmpty());
    if (nested) {
      html.raw("<li><span class=\"IParent\">")
          .add(nameOf(scope))
          .raw("</span><ul class=\"ISubIndex\">");
    }
    for (ResolvedTopic topic : topics) {
      links.write(html.raw("<li>"), topic, "IFile", topic.page().path());
      html.raw("</li>");
    }
    html.raw(nested ? "</ul></li>" : "");
  }

  private Html nameOf(List<String> scope) {
    return scopeNames.computeIfAbsent(
        scope, key -> new Html(0).name(key.isEmpty() ? "Global" : String.join(".", key)));
  }
}
