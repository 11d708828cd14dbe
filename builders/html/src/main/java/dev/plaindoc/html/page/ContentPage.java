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
    this.context = context;
    this.page = page;
    outline = page.outline();
    sections = outline.sections();
    html = new Html(1024 + 1400 * sections.size());
    links = new PageLinks(page.address());
    markup = new MarkupWriter(context, html, links);
    prototypes = new PrototypeWriter(context, page.language(), html, links);
    relations = new RelationWriter(html, links);
  }

  /** Writes the page and its images. */
  public void write(PageFrame frame) throws IOException {
    boolean ofFile = page.kind() == Page.Kind.FILE || page.kind() == Page.Kind.GUIDE;
    Html content =
        ofFile
            ? fileContent()
            : frame.content(
                page.kind() == Page.Kind.TYPE ? "type.html" : "module.html", referenceValues());
    markup.copyPictures();
    markup.reportEquations(this::sourceFile);
    PageFrame.Kind kind =
        switch (page.kind()) {
          case GUIDE, ARTICLE -> PageFrame.Kind.GUIDE;
          case MODULE, GROUP -> PageFrame.Kind.MODULE;
          case TYPE -> PageFrame.Kind.TYPE;
          default -> PageFrame.Kind.CONTENT;
        };
    frame.write(kind, page.address(), page.address(), page.title(), trail(), content);
  }

  private Html fileContent() {
    sections.forEach(this::section);
    if (page.kind() == Page.Kind.GUIDE && context.project().isApiOnly()) {
      Neighbours.write(html, links, page, context.documentation().menu());
    }
    return html;
  }

  /** Writes the page piece by piece, for the template of a module or type to put together. */
  private Map<String, Object> referenceValues() {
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
    for (List<Outline.Item> lines : runs(outline.summary(), Outline.Item::isHeading)) {
      lines.subList(1, lines.size()).forEach(line -> SummaryTable.row(html, links, markup, line));
      summary.add(Map.of("title", lines.get(0).label(), "rows", html.take()));
    }
    values.put("summary", summary);
    List<Map<String, Object>> groups = new ArrayList<>();
    for (List<Outline.Section> run :
        runs(sections.subList(1, sections.size()), Outline.Section::isHeading)) {
      section(run.get(0));
      Html heading = html.take();
      run.subList(1, run.size()).forEach(this::section);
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

  private void section(Outline.Section section) {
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
      SummaryTable.write(html, links, markup, outline.summary());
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
      html.raw("<span class=\"badge kind\" data-generated> ")
          .text(topic.type().displayName())
          .raw("</span>");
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
