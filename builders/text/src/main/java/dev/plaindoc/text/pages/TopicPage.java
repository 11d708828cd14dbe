package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** One page of topics. All that is generated stands outside the comments' sections. */
final class TopicPage {
  private static final int LONGEST_PROTOTYPE = 90;
  private static final String DOT = " \u00b7 ";

  private final PageBuffer buffer;
  private final Page page;

  TopicPage(PageBuffer buffer, Page page) {
    this.buffer = buffer;
    this.page = page;
  }

  void write() throws IOException {
    Outline outline = page.outline();
    List<Markup> trail = new ArrayList<>(List.of(buffer.homeLink()));
    outline.breadcrumbs().forEach(outer -> GeneratedMarkup.join(trail, " / ", link(outer)));
    boolean ofFile = page.kind() == Page.Kind.FILE || page.kind() == Page.Kind.GUIDE;
    trail.add(Markup.ofText(" / " + (ofFile ? page.path() : page.title())));
    buffer.add(Markup.of(Kind.PARAGRAPH, trail));
    for (Outline.Section section : outline.sections()) {
      section(section, section.level() == 1 ? summary(outline) : List.of());
    }
    buffer.write();
  }

  /** A twin is read whole, so its summary lists only what other pages describe. */
  private List<Outline.Item> summary(Outline outline) {
    if (!buffer.isTwin()) {
      return outline.summary();
    }
    List<Outline.Item> lines = new ArrayList<>();
    Outline.Item heading = null;
    for (Outline.Item line : outline.summary()) {
      if (line.isHeading()) {
        heading = line;
      } else if (line.topic().filter(topic -> !topic.page().equals(page)).isPresent()) {
        lines.addAll(heading == null ? List.of(line) : List.of(heading, line));
        heading = null;
      }
    }
    return lines;
  }

  private void section(Outline.Section section, List<Outline.Item> summary) {
    ResolvedTopic topic = section.topic();
    for (ResolvedTopic overload : section.overloads()) {
      if (!overload.equals(topic)) {
        buffer.add(
            GeneratedMarkup.paragraph(
                Markup.of(Kind.ANCHOR, List.of()).withAnchor(overload.anchor())));
      }
    }
    buffer.title(section.level(), topic.anchor(), section.label());
    section
        .usage()
        .ifPresent(
            usage ->
                buffer.add(
                    GeneratedMarkup.paragraph(
                        GeneratedMarkup.of(Kind.CODE, Markup.ofText(usage)))));
    StringJoiner prototypes = new StringJoiner("\n");
    for (ResolvedTopic overload : section.overloads()) {
      overload
          .prototype()
          .ifPresent(prototype -> prototypes.add(code(section, overload, prototype.text())));
    }
    if (prototypes.length() > 0) {
      buffer.add(Markup.of(Kind.CODE_BLOCK, prototypes.toString(), page.language(), List.of()));
    }
    List<Relation> relations = section.relations();
    buffer.add(Markup.of(Kind.PARAGRAPH, facts(section, relations)));
    if (topic.isDocumented() || topic.isDeclared()) {
      buffer.section(topic, section.body(), section.level() + 1);
    } else {
      buffer.add(section.body());
    }
    buffer.add(Markup.of(Kind.PARAGRAPH, section.notes()));
    buffer.diagram(section.hierarchy());
    if (!summary.isEmpty()) {
      buffer.add(table(summary));
    }
    for (Relation relation : relations) {
      if (relation.followsBody()) {
        buffer.add(Markup.of(Kind.PARAGRAPH, line(relation, ": ")));
      }
    }
  }

  private static String code(Outline.Section section, ResolvedTopic overload, String text) {
    if (text.length() <= LONGEST_PROTOTYPE) {
      return text;
    }
    StringBuilder lines = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Integer> start :
        section.lineStarts(overload, LONGEST_PROTOTYPE).entrySet()) {
      lines.append(text.substring(copied, start.getKey()).strip()).append('\n');
      lines.append("    ".repeat(start.getValue()));
      copied = start.getKey();
    }
    return lines.append(text.substring(copied).strip()).toString();
  }

  private static List<Markup> facts(Outline.Section section, List<Relation> relations) {
    List<Markup> facts = new ArrayList<>();
    section
        .badges()
        .forEach(
            badge ->
                GeneratedMarkup.join(
                    facts, DOT, GeneratedMarkup.of(Kind.ITALIC, Markup.ofText(badge))));
    for (Relation relation : relations) {
      if (!relation.followsBody()) {
        List<Markup> line = line(relation, " ");
        GeneratedMarkup.join(facts, DOT, line.get(0));
        facts.addAll(line.subList(1, line.size()));
      }
    }
    ResolvedTopic topic = section.topic();
    if (topic.type().role() != TopicType.Role.GROUP) {
      topic
          .source()
          .flatMap(source -> source.sourceUrl(Math.max(1, topic.line())))
          .ifPresent(url -> GeneratedMarkup.join(facts, DOT, GeneratedMarkup.url("Source", url)));
    }
    return facts;
  }

  private static List<Markup> line(Relation relation, String afterTitle) {
    List<Markup> line = new ArrayList<>();
    String separator = relation.kind() == Relation.Kind.SUPERCLASSES ? " \u203a " : ", ";
    for (Outline.Item item : relation.items()) {
      GeneratedMarkup.join(line, separator, link(item));
      if (!item.suffix().isEmpty()) {
        line.add(Markup.ofText(item.suffix()));
      }
    }
    line.add(0, Markup.ofText(relation.title() + afterTitle));
    return line;
  }

  static Markup link(Outline.Item item) {
    return item.topic()
        .map(topic -> GeneratedMarkup.link(item.label(), topic))
        .or(() -> item.url().map(url -> GeneratedMarkup.url(item.label(), url)))
        .orElse(Markup.ofText(item.label()));
  }

  private static Markup table(List<Outline.Item> summary) {
    List<Markup> rows = new ArrayList<>();
    rows.add(
        GeneratedMarkup.of(
            Kind.ROW,
            GeneratedMarkup.of(Kind.HEADER_CELL, Markup.ofText("Name")),
            GeneratedMarkup.of(Kind.HEADER_CELL, Markup.ofText("Summary"))));
    for (Outline.Item line : summary) {
      Markup name =
          GeneratedMarkup.of(
              Kind.CELL,
              line.isHeading() ? GeneratedMarkup.of(Kind.BOLD, link(line)) : link(line),
              Markup.ofText(line.suffix()));
      rows.add(GeneratedMarkup.of(Kind.ROW, name, Markup.of(Kind.CELL, line.summary())));
    }
    return Markup.of(Kind.TABLE, rows);
  }
}
