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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The page of a source file, a guide, a module or a type. */
public final class ContentPage {
  /** A page with more is too large, however short they are. */
  private static final int MOST_SECTIONS = 4_000;

  private final BuildContext context;
  private final Page page;
  private final Outline outline;
  private final List<Outline.Section> sections;
  private final Html html;
  private final PageLinks links;
  private final MarkupWriter markup;
  private final PrototypeWriter prototypes;
  private final RelationWriter relations;

  /** Starts the page. */
  public ContentPage(BuildContext context, Page page) {
    this(context, page, page.outline(), page.address());
  }

  private ContentPage(BuildContext context, Page page, Outline outline, String address) {
    this.context = context;
    this.page = page;
    this.outline = outline;
    sections = outline.sections();
    html = new Html(1024 + 1400 * Math.min(sections.size(), MOST_SECTIONS));
    links = new PageLinks(address);
    markup = new MarkupWriter(context, html, links);
    prototypes = new PrototypeWriter(context, page.language(), html, links);
    relations = new RelationWriter(html, links);
  }

  /** Writes the page and its images. */
  public void write(PageFrame frame) throws IOException {
    Html content =
        sections.size() > MOST_SECTIONS ? null : content(frame, sections, outline.summary());
    if (content == null || (content.size() > PageParts.MOST_BYTES && sections.size() > 1)) {
      content = split(frame);
    }
    write(frame, page.address(), content);
  }

  /** Writes all sections but the first on further pages, and returns what is left. */
  private Html split(PageFrame frame) throws IOException {
    ContentPage rest =
        new ContentPage(context, page, outline, PageParts.addressOf(page.address(), 0));
    PageParts parts =
        new PageParts(
            page.address(), page.title(), (address, part) -> rest.write(frame, address, part));
    List<String> anchors = new ArrayList<>();
    rest.html.reportAnchors(anchors::add);
    for (Outline.Section section : sections.subList(1, sections.size())) {
      rest.section(section, List.of());
      parts.add(section.label(), rest.html, anchors);
      rest.html.clear();
      anchors.clear();
    }
    html.clear();
    List<Outline.Section> head = sections.subList(0, 1);
    Html bare = content(frame, head, List.of());
    Html list = parts.finish(context, PageParts.MOST_BYTES - bare.size());
    Html summarized =
        sections.size() > MOST_SECTIONS ? bare : content(frame, head, outline.summary());
    return (summarized.size() + list.size() > PageParts.MOST_BYTES ? bare : summarized).add(list);
  }

  private Html content(PageFrame frame, List<Outline.Section> shown, List<Outline.Item> summary)
      throws IOException {
    if (page.kind() != Page.Kind.FILE && page.kind() != Page.Kind.GUIDE) {
      return frame.content(
          page.kind() == Page.Kind.TYPE ? "type.html" : "module.html",
          referenceValues(shown, summary));
    }
    return fileContent(shown, summary);
  }

  private void write(PageFrame frame, String address, Html content) throws IOException {
    markup.copyPictures();
    markup.reportEquations(this::sourceFile);
    PageFrame.Kind kind =
        switch (page.kind()) {
          case GUIDE, ARTICLE -> PageFrame.Kind.GUIDE;
          case MODULE, GROUP -> PageFrame.Kind.MODULE;
          case TYPE -> PageFrame.Kind.TYPE;
          default -> PageFrame.Kind.CONTENT;
        };
    frame.write(kind, address, page.address(), page.title(), trail(), content);
  }

  private Html fileContent(List<Outline.Section> shown, List<Outline.Item> summary) {
    shown.forEach(section -> section(section, summary));
    if (page.kind() == Page.Kind.GUIDE && context.project().isApiOnly()) {
      Neighbours.write(html, links, page, context.documentation().menu());
    }
    return html.take();
  }

  /** Writes the page piece by piece, for the template of a module or type to put together. */
  private Map<String, Object> referenceValues(
      List<Outline.Section> shown, List<Outline.Item> contents) {
    Outline.Section head = sections.get(0);
    Map<String, Object> values = new HashMap<>();
    values.put("name", page.title());
    values.put("type", head.topic().type().id());
    title(head);
    values.put("heading", html.take());
    List<Outline.Relation> related = head.relations();
    description(head, related);
    values.put("description", html.take());
    relations.after(related);
    values.put("inherited", html.take());
    List<Map<String, Object>> summary = new ArrayList<>();
    for (List<Outline.Item> lines : runs(contents, Outline.Item::isHeading)) {
      lines.subList(1, lines.size()).forEach(line -> SummaryTable.row(html, links, markup, line));
      summary.add(Map.of("title", lines.get(0).label(), "rows", html.take()));
    }
    values.put("summary", summary);
    List<Map<String, Object>> groups = new ArrayList<>();
    for (List<Outline.Section> run :
        runs(shown.subList(1, shown.size()), Outline.Section::isHeading)) {
      section(run.get(0), List.of());
      Html heading = html.take();
      run.subList(1, run.size()).forEach(member -> section(member, List.of()));
      groups.add(Map.of("title", run.get(0).label(), "heading", heading, "members", html.take()));
    }
    values.put("groups", groups);
    return values;
  }

  /** Cuts a list before each heading. */
  private static <T> List<List<T>> runs(List<T> all, Predicate<T> isHeading) {
    List<List<T>> runs = new ArrayList<>();
    for (T item : all) {
      if (runs.isEmpty() || isHeading.test(item)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(item);
    }
    return runs;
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
        .text(sections.get(0).topic().title())
        .raw("</li>");
  }

  private String sourceFile() {
    return page.input() < 0
        ? page.path()
        : context.project().inputs().get(page.input()).folder().resolve(page.path()).toString();
  }

  private void section(Outline.Section section, List<Outline.Item> summary) {
    ResolvedTopic topic = section.topic();
    int level = section.level();
    html.raw("<section class=\"C").text(topic.type().id());
    html.raw(
        level == 1 ? "\"><div class=\"CTopic\" id=\"MainTopic\">" : "\"><div class=\"CTopic\">");
    title(section);
    html.raw("<div class=\"CBody\">");
    List<Outline.Relation> related = section.relations();
    description(section, related);
    if (level == 1) {
      SummaryTable.write(html, links, markup, summary);
    }
    relations.after(related);
    html.raw("</div></div></section>\n");
  }

  private void description(Outline.Section section, List<Outline.Relation> related) {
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
        prototypes.write(topic);
      } else {
        AnchorWriter.endTag(html.raw("<div class=\"overload\""), overload.anchor());
        prototypes.write(overload);
        html.raw("</div>");
      }
    }
    relations.before(topic, related);
    markup.blocks(section.body(), section.level() + 1);
    List<Markup> notes = section.notes();
    if (!notes.isEmpty()) {
      html.raw("<p class=\"notes\">");
      markup.visit(notes);
      html.raw("</p>");
    }
  }

  private void title(Outline.Section section) {
    ResolvedTopic topic = section.topic();
    html.raw("<h").number(section.level()).raw(" class=\"CTitle\"");
    AnchorWriter.endTag(html, topic.anchor());
    html.text(section.label());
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
