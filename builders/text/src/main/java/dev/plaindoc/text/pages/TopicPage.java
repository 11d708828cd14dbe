package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The page of one source file. All that is generated stands outside the comments' sections. */
final class TopicPage {
  private static final int FEWEST_TOPICS_IN_SUMMARY = 4;
  private static final int MOST_CHILDREN = 12;
  private static final int LONGEST_PROTOTYPE = 90;
  private static final String DOT = " \u00b7 ";

  private final Draft draft;
  private final Page page;

  TopicPage(Draft draft, Page page) {
    this.draft = draft;
    this.page = page;
  }

  void write() throws IOException {
    draft.add(Nodes.paragraph(draft.homeLink(), Markup.ofText(" / " + page.path())));
    List<ResolvedTopic> topics = page.topics();
    topic(topics.get(0), 1);
    List<ResolvedTopic> members = topics.subList(1, topics.size());
    if (topics.size() >= FEWEST_TOPICS_IN_SUMMARY && !page.language().equals("Markdown")) {
      draft.add(summary(members));
    }
    boolean underHeading = false;
    for (ResolvedTopic topic : members) {
      underHeading |= isHeading(topic);
      topic(topic, isHeading(topic) || !underHeading ? 2 : 3);
    }
    draft.write();
  }

  private static boolean isGroup(Topic topic) {
    return topic.type().name().equals("Group");
  }

  private static boolean isHeading(Topic topic) {
    TopicType.Scope scope = topic.type().scope();
    return isGroup(topic) || scope == TopicType.Scope.START || scope == TopicType.Scope.END;
  }

  private void topic(ResolvedTopic topic, int level) {
    draft.title(level, topic.anchor(), topic.title());
    topic
        .prototype()
        .ifPresent(
            prototype ->
                draft.add(Markup.of(Kind.CODE_BLOCK, code(prototype), page.language(), List.of())));
    draft.add(Markup.of(Kind.PARAGRAPH, facts(topic)));
    if (topic.isDocumented() || topic.isDeclared()) {
      draft.section(topic, level + 1);
    }
  }

  /** Returns a prototype, with a line for each parameter when it is long. */
  private static String code(Prototype prototype) {
    String text = prototype.text();
    if (text.length() <= LONGEST_PROTOTYPE) {
      return text;
    }
    StringBuilder lines = new StringBuilder();
    int copied = 0;
    for (Parameter parameter : prototype.parameters()) {
      if (parameter.start() > copied) {
        lines.append(text.substring(copied, parameter.start()).stripTrailing()).append("\n    ");
        copied = parameter.start();
      }
    }
    return lines.append(text, copied, text.length()).toString();
  }

  private List<Markup> facts(ResolvedTopic topic) {
    List<Markup> facts = new ArrayList<>();
    topic
        .visibility()
        .filter(visibility -> visibility != Visibility.PUBLIC)
        .ifPresent(visibility -> trait(facts, visibility));
    for (Modifier modifier : Modifier.values()) {
      if (topic.modifiers().contains(modifier)) {
        trait(facts, modifier);
      }
    }
    for (String label : topic.labels()) {
      Nodes.join(facts, DOT, Markup.of(Markup.Kind.CODE, List.of(Markup.ofText(label))));
    }
    if (topic.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      hierarchy(topic, facts);
    }
    if (!isGroup(topic)) {
      page.sourceUrl(Math.max(1, topic.line()))
          .ifPresent(url -> Nodes.join(facts, DOT, Nodes.url("Source", url)));
    }
    return facts;
  }

  private static void trait(List<Markup> facts, Enum<?> trait) {
    Nodes.join(
        facts, DOT, Nodes.of(Kind.ITALIC, Markup.ofText(trait.name().toLowerCase(Locale.ROOT))));
  }

  private static void hierarchy(ResolvedTopic topic, List<Markup> facts) {
    List<Markup> parents = new ArrayList<>();
    for (String name : topic.parents()) {
      Nodes.join(
          parents,
          ", ",
          topic
              .parent(name)
              .map(parent -> Nodes.link(parent.title(), parent))
              .orElse(Markup.ofText(name)));
    }
    if (!parents.isEmpty()) {
      Nodes.join(facts, DOT, Markup.ofText("Inherits from "));
      facts.addAll(parents);
    }
    List<ResolvedTopic> children = topic.children();
    List<Markup> shown = new ArrayList<>();
    for (ResolvedTopic child : children.subList(0, Math.min(MOST_CHILDREN, children.size()))) {
      Nodes.join(shown, ", ", Nodes.link(child.title(), child));
    }
    if (!shown.isEmpty()) {
      Nodes.join(facts, DOT, Markup.ofText("Inherited by "));
      facts.addAll(shown);
    }
    if (children.size() > MOST_CHILDREN) {
      facts.add(Markup.ofText(" and " + (children.size() - MOST_CHILDREN) + " more"));
    }
  }

  private static Markup summary(List<ResolvedTopic> topics) {
    List<Markup> rows = new ArrayList<>();
    rows.add(
        Nodes.of(
            Kind.ROW,
            Nodes.of(Kind.HEADER_CELL, Markup.ofText("Name")),
            Nodes.of(Kind.HEADER_CELL, Markup.ofText("Summary"))));
    for (ResolvedTopic topic : topics) {
      Markup link = Nodes.link(topic.title(), topic);
      Markup name = Nodes.of(Kind.CELL, isHeading(topic) ? Nodes.of(Kind.BOLD, link) : link);
      rows.add(Nodes.of(Kind.ROW, name, Markup.of(Kind.CELL, topic.summary())));
    }
    return Markup.of(Kind.TABLE, rows);
  }
}
