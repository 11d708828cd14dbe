package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paginator;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Sheet;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The topics of one page. */
final class Chapter {
  private static final Style NOTE = Style.TEXT.sized(8).colored(Style.MUTED);
  private static final Style QUIET = Style.TEXT.colored(Style.MUTED);

  private final BookResources resources;
  private final Page page;
  private final float width;
  private final BlockTypesetter blocks;
  private final List<Strip> strips = new ArrayList<>();

  Chapter(BookResources resources, Page page) {
    this.resources = resources;
    this.page = page;
    width = resources.paper().textWidth();
    blocks = new BlockTypesetter(resources, page.address(), page.path());
  }

  /** Returns the name of a topic's link destination in the book. */
  static String place(ResolvedTopic topic) {
    return topic.page().address() + "#" + topic.anchor();
  }

  /**
   * Returns the bookmarks of a page's topics, with members under their headings. The contents list
   * the types, and the groups that an author wrote.
   */
  static List<Bookmark> bookmarks(Page page) {
    List<Bookmark> top = new ArrayList<>();
    List<Bookmark> level = top;
    List<Outline.Section> sections = page.outline().sections();
    for (Outline.Section section : sections.subList(1, sections.size())) {
      ResolvedTopic topic = section.topic();
      List<Bookmark> children = new ArrayList<>();
      boolean listed = section.isHeading() && (topic.isDocumented() || topic.isDeclared());
      (section.isHeading() ? top : level)
          .add(new Bookmark(section.label(), place(topic), children, listed));
      level = section.isHeading() ? children : level;
    }
    return top;
  }

  List<Sheet> sheets() {
    Outline outline = page.outline();
    boolean afterHeading = false;
    for (Outline.Section section : outline.sections()) {
      if (section.level() == 1) {
        title(section, 22);
        boolean ofFile = page.kind() == Page.Kind.FILE || page.kind() == Page.Kind.GUIDE;
        String place =
            ofFile
                ? page.path()
                : outline.breadcrumbs().stream()
                    .map(Outline.Item::label)
                    .collect(Collectors.joining(" / "));
        strips.addAll(Strip.keepTogether(paragraph().add(place, NOTE).lines(0, width)));
        strips.add(Strip.gap(10));
      } else if (section.isHeading()) {
        strips.add(Strip.gap(20));
        title(section, 14.5f);
        strips.add(new Strip(4).add(new Mark.Box(0, 1, width, 0.6f, Style.RULE)).keepWithNext());
        strips.add(Strip.gap(4));
      } else {
        strips.add(Strip.gap(afterHeading ? 3 : 14));
        title(section, 11);
        strips.add(Strip.gap(2));
      }
      body(section);
      if (section.level() == 1) {
        listOtherChapters(outline.summary());
      }
      afterHeading = section.isHeading();
    }
    return Paginator.sheets(resources.paper(), page.title(), strips, 1);
  }

  private Paragraph paragraph() {
    return new Paragraph(resources.fonts(), page.path());
  }

  private void title(Outline.Section section, float size) {
    ResolvedTopic topic = section.topic();
    Paragraph title = paragraph();
    section.overloads().forEach(overload -> title.place(place(overload)));
    title.add(section.label(), Style.HEADING.sized(size));
    if (topic.type().scope() == TopicType.Scope.START) {
      title.verbatim("   " + topic.kindName().toLowerCase(Locale.ROOT), NOTE);
    }
    for (String badge : section.badges()) {
      title.verbatim(
          "   " + badge, badge.equals("deprecated") ? NOTE.colored(Style.WARNING) : NOTE);
    }
    strips.addAll(Strip.keepTogether(title.lines(0, width)));
  }

  private void body(Outline.Section section) {
    List<Strip> text = blocks.set(section.body(), 0, width, Style.TEXT);
    int start = strips.size();
    section.usage().ifPresent(usage -> line(paragraph().add(usage, NOTE)));
    for (ResolvedTopic topic : section.overloads()) {
      if (topic.prototype().isPresent()) {
        List<Strip> prototype =
            new CodeTypesetter(resources, paragraph()).prototype(section, topic, width);
        strips.addAll(text.isEmpty() ? prototype : Strip.keepTogether(prototype));
        strips.add(Strip.gap(BlockTypesetter.GAP));
      }
    }
    List<Relation> relations = section.relations();
    relations.stream().filter(relation -> !relation.followsBody()).forEach(this::relation);
    strips.addAll(text);
    List<Markup> notes = section.notes();
    if (!notes.isEmpty()) {
      strips.add(Strip.gap(BlockTypesetter.GAP));
      strips.addAll(blocks.set(List.of(Markup.of(Markup.Kind.PARAGRAPH, notes)), 0, width, NOTE));
    }
    for (Relation relation : relations) {
      if (relation.followsBody()) {
        strips.add(Strip.gap(BlockTypesetter.GAP));
        relation(relation);
      }
    }
    if (strips.size() == start && !section.isHeading()) {
      // An empty strip ends the title's keep-with-next chain.
      strips.add(new Strip(0));
    }
  }

  private void relation(Relation relation) {
    String colon = relation.followsBody() ? ": " : " ";
    links(
        relation.title() + colon,
        relation.items(),
        relation.kind() == Relation.Kind.SUPERCLASSES ? " \u203a " : ", ");
  }

  /**
   * Lists the items of a page's summary that other chapters describe. The rest follow in this
   * chapter, and need no summary.
   */
  private void listOtherChapters(List<Outline.Item> summary) {
    Map<String, List<Outline.Item>> byHeading = new LinkedHashMap<>();
    String heading = "";
    for (Outline.Item item : summary) {
      heading = item.isHeading() ? item.label() : heading;
      if (item.topic().filter(topic -> !topic.page().equals(page)).isPresent()) {
        byHeading.computeIfAbsent(heading, key -> new ArrayList<>()).add(item);
      }
    }
    strips.add(Strip.gap(byHeading.isEmpty() ? 0 : BlockTypesetter.GAP));
    byHeading.forEach((title, items) -> links(title + ": ", items, ", "));
  }

  private void links(String title, List<Outline.Item> items, String separator) {
    Paragraph line = paragraph();
    for (int i = 0; i < items.size(); i++) {
      Outline.Item item = items.get(i);
      line.add(i == 0 ? title : separator, QUIET);
      line.add(
          item.label(),
          item.topic().map(topic -> InlineTypesetter.linked(Style.TEXT, topic)).orElse(Style.TEXT));
      line.add(item.suffix(), QUIET);
    }
    line(line);
  }

  private void line(Paragraph line) {
    strips.addAll(line.lines(0, width));
    strips.add(Strip.gap(BlockTypesetter.GAP));
  }
}
