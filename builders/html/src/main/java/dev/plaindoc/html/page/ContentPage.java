package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicSource;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.AnchorWriter;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The page of a source file, a guide, a module or a type. */
public final class ContentPage {
  /** The summary of more is too large, however short its lines are. */
  private static final int MOST_SECTIONS = 4_000;

  private static final String SECTION_END = "</div></div></section>\n";

  private final BuildContext context;
  private final Page page;
  private final Outline outline;
  private final List<Outline.Section> sections;
  private final Html html;
  private final PageLinks links;
  private final MarkupWriter markup;
  private final PrototypeWriter prototypes;
  private final RelationWriter relations;

  /** Filled when a further anchor is first met. */
  private final Set<String> anchors = new HashSet<>(0);

  /** Starts the page, which may use a buffer until it is written. */
  public ContentPage(BuildContext context, Page page, Html buffer) {
    this.context = context;
    this.page = page;
    outline = page.outline();
    sections = outline.sections();
    html = buffer.clear();
    links = new PageLinks(page.address());
    markup = new MarkupWriter(context, html, links);
    prototypes = new PrototypeWriter(context, page.language(), html, links);
    relations = new RelationWriter(html, links);
  }

  /** The pieces of the first section. */
  private record Head(Html title, Html description, Html lists) {
    int size() {
      return title.size() + description.size() + lists.size();
    }
  }

  /** A heading of the summary, with the lines under it. */
  private record Rows(String title, Html lines) {}

  /** Writes the page and its images. */
  public void write(PageFrame frame) throws IOException {
    Outline.Section first = sections.get(0);
    title(first);
    Html title = html.take();
    description(first);
    Html description = html.take();
    relations.after(first);
    Head head = new Head(title, description, html.take());
    List<Rows> summary = sections.size() > MOST_SECTIONS ? List.of() : summary();
    int summarySize = sizeOf(summary);

    List<Html.Mark> marks = html.keepMarks();
    int[] ends = new int[sections.size()];
    int room = PageParts.MOST_BYTES - head.size();
    PageParts parts = null;
    for (int i = 1, moved = 1; i < ends.length; i++) {
      section(sections.get(i));
      ends[i] = html.size();
      if (parts == null && (ends.length > MOST_SECTIONS || html.size() + summarySize > room)) {
        parts =
            new PageParts(
                page.address(), page.title(), (address, part) -> write(frame, address, part));
      }
      if (parts != null) {
        move(sections.subList(moved, i + 1), Arrays.copyOfRange(ends, moved, i + 1), marks, parts);
        moved = i + 1;
      }
    }
    html.dropMarks();
    markup.copyPictures();
    markup.reportEquations(this::sourceFile);
    if (parts == null) {
      write(frame, page.address(), content(frame, head, summary, ends));
    } else {
      Html list = parts.finish(context, room);
      List<Rows> fitting = list.size() + summarySize > room ? List.of() : summary;
      write(frame, page.address(), content(frame, head, fitting, new int[1]).add(list));
    }
  }

  private static int sizeOf(List<Rows> summary) {
    return summary.stream().mapToInt(rows -> rows.lines.size() + 100).sum();
  }

  /** Moves the sections in the buffer to further pages. */
  private void move(
      List<Outline.Section> written, int[] ends, List<Html.Mark> marks, PageParts parts)
      throws IOException {
    int mark = 0;
    for (int i = 0; i < ends.length; i++) {
      int firstMark = mark;
      while (mark < marks.size() && marks.get(mark).offset() < ends[i]) {
        mark++;
      }
      parts.add(
          written.get(i).label(),
          html,
          i == 0 ? 0 : ends[i - 1],
          ends[i],
          marks.subList(firstMark, mark));
    }
    html.clear();
    marks.clear();
  }

  private boolean isOfFile() {
    return page.kind() == Page.Kind.FILE || page.kind() == Page.Kind.GUIDE;
  }

  /** Writes the summary. A template gets it by headings, and a file's page as one table. */
  private List<Rows> summary() {
    List<Outline.Item> lines = outline.summary();
    if (isOfFile()) {
      SummaryTable.write(html, links, markup, lines);
      return List.of(new Rows("", html.take()));
    }
    List<Rows> summary = new ArrayList<>();
    for (int heading = 0, next = 1; heading < lines.size(); heading = next++) {
      for (; next < lines.size() && !lines.get(next).isHeading(); next++) {
        SummaryTable.row(html, links, markup, lines.get(next));
      }
      summary.add(new Rows(lines.get(heading).label(), html.take()));
    }
    return summary;
  }

  /**
   * Puts the pieces together.
   *
   * @param ends where each section that is to be shown ends in {@link #html}
   */
  private Html content(PageFrame frame, Head head, List<Rows> summary, int[] ends)
      throws IOException {
    String type = sections.get(0).topic().type().id();
    if (isOfFile()) {
      Html content = new Html(head.size() + sizeOf(summary) + ends[ends.length - 1] + 1024);
      content
          .raw("<section class=\"C")
          .text(type)
          .raw("\"><div class=\"CTopic\" id=\"MainTopic\">");
      content.add(head.title).raw("<div class=\"CBody\">").add(head.description);
      summary.forEach(rows -> content.add(rows.lines));
      content.add(head.lists).raw(SECTION_END).add(html, 0, ends[ends.length - 1]);
      if (page.kind() == Page.Kind.GUIDE && context.project().isApiOnly()) {
        Neighbours.write(content, links, page, context.documentation().menu());
      }
      return content;
    }
    List<Map<String, Object>> groups = new ArrayList<>();
    for (int heading = 1, next = 2; heading < ends.length; heading = next++) {
      while (next < ends.length && !sections.get(next).isHeading()) {
        next++;
      }
      groups.add(
          Map.of(
              "title", sections.get(heading).label(),
              "heading", html.slice(ends[heading - 1], ends[heading]),
              "members", html.slice(ends[heading], ends[next - 1])));
    }
    return frame.content(
        page.kind() == Page.Kind.TYPE ? "type.html" : "module.html",
        Map.of(
            "name",
            page.title(),
            "type",
            type,
            "heading",
            head.title,
            "description",
            head.description,
            "inherited",
            head.lists,
            "summary",
            summary.stream().map(rows -> Map.of("title", rows.title, "rows", rows.lines)).toList(),
            "groups",
            groups));
  }

  private void write(PageFrame frame, String address, Html content) throws IOException {
    PageFrame.Kind kind =
        switch (page.kind()) {
          case GUIDE, ARTICLE -> PageFrame.Kind.GUIDE;
          case MODULE, GROUP -> PageFrame.Kind.MODULE;
          case TYPE -> PageFrame.Kind.TYPE;
          default -> PageFrame.Kind.CONTENT;
        };
    frame.write(kind, address, page.address(), page.title(), trail(), content);
  }

  private Html trail() {
    if (!context.project().isApiOnly()) {
      return SiteFolder.trail(links, page.address(), page.path());
    }
    Html trail = new Html(256);
    for (Outline.Item outer : outline.breadcrumbs()) {
      trail
          .raw("<li>")
          .link("", links.toPage(outer.topic().orElseThrow().page().address()), outer.label())
          .raw("</li>");
    }
    return trail
        .raw("<li aria-current=\"page\">")
        .text(
            page.kind() == Page.Kind.TYPE
                ? page.title().substring(page.title().lastIndexOf('.') + 1)
                : sections.get(0).topic().title())
        .raw("</li>");
  }

  private String sourceFile() {
    return page.input() < 0
        ? page.path()
        : context.project().inputs().get(page.input()).folder().resolve(page.path()).toString();
  }

  private void section(Outline.Section section) {
    html.raw("<section class=\"C")
        .text(section.topic().type().id())
        .raw("\"><div class=\"CTopic\">");
    title(section);
    html.raw("<div class=\"CBody\">");
    description(section);
    relations.after(section);
    html.raw(SECTION_END);
  }

  private void description(Outline.Section section) {
    ResolvedTopic topic = section.topic();
    section
        .usage()
        .ifPresent(
            usage ->
                html.raw("<p class=\"usage\" data-generated><code>")
                    .text(usage)
                    .raw("</code></p>"));
    for (ResolvedTopic overload : section.overloads()) {
      if (overload.equals(topic)) {
        prototypes.write(topic, section.folds(topic));
      } else {
        AnchorWriter.endTag(html.raw("<div class=\"overload\""), overload.anchor());
        prototypes.write(overload, section.folds(overload));
        html.raw("</div>");
      }
    }
    relations.before(section);
    markup.blocks(section.body(), section.level() + 1);
    List<Markup> notes = section.notes();
    if (!notes.isEmpty()) {
      html.raw("<p class=\"notes\">");
      markup.visit(notes);
      html.raw("</p>");
    }
    HierarchyDiagram.write(html, links, topic, section.hierarchy());
  }

  private void title(Outline.Section section) {
    ResolvedTopic topic = section.topic();
    html.raw("<h").number(section.level()).raw(" class=\"CTitle\"");
    AnchorWriter.endTag(html, topic.anchor());
    for (String anchor : section.otherAnchors()) {
      // A member that is handed down may have the erasure of another.
      if (isFree(anchor)) {
        AnchorWriter.endTag(html.raw("<span"), anchor);
        html.raw("</span>");
      }
    }
    html.name(section.label());
    if (topic.type().scope() == TopicType.Scope.START) {
      html.raw("<span class=\"badge kind\" data-generated> ").text(topic.kindName()).raw("</span>");
    }
    for (String badge : section.badges()) {
      html.raw("<span class=\"badge ")
          .text(topic.labels().contains(badge) ? "label" : badge)
          .raw("\" data-generated> ")
          .text(badge)
          .raw("</span>");
    }
    if (section.level() == 1
        || !(topic.type().role() == TopicType.Role.GROUP || page.kind() == Page.Kind.GUIDE)) {
      topic.source().ifPresent(source -> sourceLinks(source, Math.max(1, topic.line())));
    }
    html.raw("</h").number(section.level()).raw(">");
  }

  private boolean isFree(String anchor) {
    if (anchors.isEmpty()) {
      page.topics().forEach(topic -> anchors.add(topic.anchor()));
    }
    return anchors.add(anchor);
  }

  private void sourceLinks(TopicSource source, int line) {
    String repository = source.sourceUrl(line).orElse("");
    Listing listing = source.listing().orElse(null);
    if (Markup.isSafeUrl(repository)) {
      html.raw("<a href=\"").text(repository).raw("\" class=\"source\" data-generated> ");
      html.raw(listing == null ? "Source</a>" : "Repository</a>");
    }
    if (listing != null) {
      html.raw("<a href=\"")
          .raw(links.toPage(listing.address()))
          .raw("#")
          .raw(ListingPage.anchor(line));
      html.raw("\" class=\"source\" data-generated> Source</a>");
    }
  }
}
