package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * The page of one source file. Each comment's text stands between {@code <!-- text ANCHOR -->} and
 * {@code <!-- end -->}, and all that is generated stands outside, so a program can tell them apart.
 */
final class TopicPage {
  private static final int FEWEST_TOPICS_IN_SUMMARY = 4;
  private static final int MOST_CHILDREN = 12;

  private final BuildContext context;
  private final Page page;
  private final Pictures pictures;
  private final BlockWriter writer;
  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");

  TopicPage(BuildContext context, Page page) {
    this.context = context;
    this.page = page;
    pictures = new Pictures(context);
    writer = new BlockWriter(page.address(), pictures);
  }

  void write() throws IOException {
    blocks.add(Readme.linkFrom(context, page.address()) + " / " + Syntax.escape(page.path()));
    List<ResolvedTopic> topics = page.topics();
    topic(topics.get(0), 1);
    List<ResolvedTopic> members = topics.subList(1, topics.size());
    if (topics.size() >= FEWEST_TOPICS_IN_SUMMARY) {
      summary(members);
    }
    boolean underHeading = false;
    for (ResolvedTopic topic : members) {
      underHeading |= isHeading(topic);
      topic(topic, isHeading(topic) || !underHeading ? 2 : 3);
    }
    pictures.copy();
    context.write(page.address() + ".md", blocks.toString());
  }

  private static boolean isHeading(Topic topic) {
    TopicType type = topic.type();
    return type.name().equals("Group")
        || type.scope() == TopicType.Scope.START
        || type.scope() == TopicType.Scope.END;
  }

  private void topic(ResolvedTopic topic, int level) {
    blocks.add(
        "#".repeat(level) + " " + Syntax.anchor(topic.anchor()) + Syntax.escape(topic.title()));
    topic
        .prototype()
        .ifPresent(prototype -> blocks.add(Syntax.fence(code(prototype), page.language())));
    String facts = facts(topic);
    if (!facts.isEmpty()) {
      blocks.add(facts);
    }
    String text = writer.blocks(topic.body(), level + 1);
    if (!text.isEmpty() || !topic.type().name().equals("Group")) {
      blocks.add(
          "<!-- text "
              + topic.anchor()
              + " -->"
              + (text.isEmpty() ? "\n" : "\n\n" + text + "\n\n")
              + "<!-- end -->");
    }
  }

  /** Returns a prototype, with a line for each parameter when it is long. */
  private static String code(Prototype prototype) {
    String text = prototype.text();
    if (text.length() <= 90) {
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

  private String facts(ResolvedTopic topic) {
    StringJoiner facts = new StringJoiner(" \u00b7 ");
    topic
        .visibility()
        .filter(visibility -> visibility != Visibility.PUBLIC)
        .ifPresent(visibility -> facts.add(trait(visibility)));
    for (Modifier modifier : Modifier.values()) {
      if (topic.modifiers().contains(modifier)) {
        facts.add(trait(modifier));
      }
    }
    if (topic.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      hierarchy(topic, facts);
    }
    if (!topic.type().name().equals("Group")) {
      page.sourceUrl(Math.max(1, topic.line()))
          .filter(Syntax::isSafe)
          .ifPresent(url -> facts.add(Syntax.link("Source", Syntax.url(url))));
    }
    return facts.toString();
  }

  private void hierarchy(ResolvedTopic topic, StringJoiner facts) {
    List<String> parents = new ArrayList<>();
    for (String name : topic.parents()) {
      parents.add(topic.parent(name).map(this::link).orElse(Syntax.escape(name)));
    }
    if (!parents.isEmpty()) {
      facts.add("Inherits from " + String.join(", ", parents));
    }
    List<ResolvedTopic> children = topic.children();
    StringJoiner shown = new StringJoiner(", ");
    for (ResolvedTopic child : children.subList(0, Math.min(MOST_CHILDREN, children.size()))) {
      shown.add(link(child));
    }
    if (!children.isEmpty()) {
      int more = children.size() - MOST_CHILDREN;
      facts.add("Inherited by " + shown + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  private static String trait(Enum<?> trait) {
    return "*" + trait.name().toLowerCase(Locale.ROOT) + "*";
  }

  private void summary(List<ResolvedTopic> topics) {
    StringBuilder table = new StringBuilder("| Name | Summary |\n| --- | --- |");
    for (ResolvedTopic topic : topics) {
      String name = isHeading(topic) ? "**" + link(topic) + "**" : link(topic);
      table
          .append("\n| ")
          .append(name)
          .append(" | ")
          .append(writer.cell(topic.summary()))
          .append(" |");
    }
    blocks.add(table);
  }

  private String link(ResolvedTopic topic) {
    return Syntax.link(topic.title(), Syntax.path(page.address(), topic));
  }
}
