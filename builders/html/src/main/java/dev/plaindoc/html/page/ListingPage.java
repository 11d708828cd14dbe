package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The source view of one file: each comment as prose, beside the code that follows it. */
public final class ListingPage {
  private final Listing listing;
  private final boolean highlights;
  private final Html html = new Html(1 << 15);
  private final PageLinks links;
  private final MarkupWriter markup;
  private final NavigableMap<Integer, List<ResolvedTopic>> topics = new TreeMap<>();

  /** Starts the page. */
  public ListingPage(BuildContext context, Listing listing) {
    this.listing = listing;
    highlights = context.project().highlighting() != Project.Highlighting.OFF;
    links = new PageLinks(listing.address());
    markup = new MarkupWriter(context, html, links);
    for (ResolvedTopic topic : listing.topics()) {
      if (topic.isDocumented() || topic.isDeclared()) {
        topics.computeIfAbsent(topic.line(), line -> new ArrayList<>(1)).add(topic);
      }
    }
  }

  /** Returns the anchor of a line. */
  static String anchor(int line) {
    return "L" + line;
  }

  /** Writes the page and its images. */
  public void write(PageFrame frame) throws IOException {
    String name = SiteFolder.lastSegment(listing.path());
    html.element("h1", "page-title", name);
    List<Listing.Passage> passages = listing.passages();
    if (!passages.isEmpty()) {
      Tokens tokens = passages.get(0).tokens();
      SourceLines lines = new SourceLines(html, tokens, highlights);
      for (Listing.Passage passage : passages) {
        html.raw("<section class=\"passage\">");
        prose(passage);
        lines.write(passage);
        html.raw("</section>\n");
      }
    }
    markup.copyPictures();
    frame.write(
        PageFrame.Kind.LISTING,
        listing.address(),
        listing.address(),
        name,
        SiteFolder.trail(links, listing.address(), listing.path()),
        html);
  }

  private void prose(Listing.Passage passage) {
    html.raw("<div class=\"CBody\">");
    List<ResolvedTopic> here = new ArrayList<>();
    topics
        .subMap(passage.line(), true, Math.max(passage.line(), passage.lastLine()), true)
        .values()
        .forEach(here::addAll);
    List<Markup> blocks = new ArrayList<>();
    for (Markup block : passage.prose()) {
      blocks.add(block.kind() == Markup.Kind.HEADING ? linked(block, here) : block);
    }
    if (!here.isEmpty()) {
      html.raw("<p class=\"topics\">");
      for (ResolvedTopic topic : here) {
        // A member of a hidden parent is on the page of each heir.
        boolean repeated =
            topics.getOrDefault(topic.line(), List.of()).stream()
                .anyMatch(
                    other ->
                        other.title().equals(topic.title()) && !other.page().equals(topic.page()));
        links.write(html, topic, "", (repeated ? topic.page().title() + "." : "") + topic.title());
        html.raw(" ");
      }
      html.raw("</p>");
    }
    markup.blocks(blocks, 2);
    html.raw("</div>");
  }

  /** Links a comment's header to its topic, and removes that topic from {@code unlinked}. */
  private static Markup linked(Markup heading, List<ResolvedTopic> unlinked) {
    String words = Markup.plainText(heading.children());
    for (int i = 0; i < unlinked.size(); i++) {
      if (words.endsWith(": " + unlinked.get(i).title())) {
        return heading.withChildren(
            List.of(Markup.of(Markup.Kind.LINK, heading.children()).withTopic(unlinked.remove(i))));
      }
    }
    return heading;
  }
}
