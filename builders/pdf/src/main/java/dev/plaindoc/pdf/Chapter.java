package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paginator;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Sheet;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The topics of one source file. */
final class Chapter {
  private static final Style NOTE = Style.TEXT.sized(8).colored(Style.MUTED);
  private static final int MOST_CHILDREN = 30;

  private final Press press;
  private final Page page;
  private final float width;
  private final Blocks blocks;
  private final List<Strip> strips = new ArrayList<>();

  Chapter(Press press, Page page) {
    this.press = press;
    this.page = page;
    width = press.paper().textWidth();
    blocks = new Blocks(press, page.address(), page.path());
  }

  /** Returns the name of a topic's place in the book. */
  static String place(ResolvedTopic topic) {
    return topic.page().address() + "#" + topic.anchor();
  }

  /** Returns the bookmarks of a page's topics, with members under their headings. */
  static List<Bookmark> bookmarks(Page page) {
    List<Bookmark> top = new ArrayList<>();
    List<Bookmark> level = top;
    for (ResolvedTopic topic : page.topics().subList(1, page.topics().size())) {
      List<Bookmark> children = new ArrayList<>();
      (isHeading(topic) ? top : level)
          .add(new Bookmark(topic.title(), place(topic), children, false));
      level = isHeading(topic) ? children : level;
    }
    return top;
  }

  private static boolean isHeading(Topic topic) {
    TopicType type = topic.type();
    return type.name().equals("Group")
        || type.scope() == TopicType.Scope.START
        || type.scope() == TopicType.Scope.END;
  }

  List<Sheet> sheets() {
    List<ResolvedTopic> topics = page.topics();
    for (int i = 0; i < topics.size(); i++) {
      ResolvedTopic topic = topics.get(i);
      if (i == 0) {
        title(topic, 22);
        strips.addAll(Strip.keepTogether(paragraph().add(page.path(), NOTE).lines(0, width)));
        strips.add(Strip.gap(10));
      } else if (isHeading(topic)) {
        strips.add(Strip.gap(20));
        title(topic, 14.5f);
        strips.add(new Strip(4).add(new Mark.Box(0, 1, width, 0.6f, Style.RULE)).keepWithNext());
        strips.add(Strip.gap(4));
      } else {
        strips.add(Strip.gap(isHeading(topics.get(i - 1)) && i > 1 ? 3 : 14));
        title(topic, 11);
        strips.add(Strip.gap(2));
      }
      body(topic, i > 0 && isHeading(topic));
    }
    return Paginator.sheets(press.paper(), page.title(), strips, 1);
  }

  private Paragraph paragraph() {
    return new Paragraph(press.fonts(), page.path());
  }

  private void title(ResolvedTopic topic, float size) {
    Paragraph title = paragraph().place(place(topic)).add(topic.title(), Style.HEADING.sized(size));
    if (topic.type().scope() == TopicType.Scope.START) {
      title.verbatim("   " + topic.type().displayName().toLowerCase(Locale.ROOT), NOTE);
    }
    topic
        .visibility()
        .filter(visibility -> visibility != Visibility.PUBLIC)
        .ifPresent(visibility -> trait(title, visibility));
    for (Modifier modifier : Modifier.values()) {
      if (topic.modifiers().contains(modifier)) {
        trait(title, modifier);
      }
    }
    topic.labels().forEach(label -> title.verbatim("   " + label, NOTE));
    strips.addAll(Strip.keepTogether(title.lines(0, width)));
  }

  private static void trait(Paragraph title, Enum<?> trait) {
    title.verbatim(
        "   " + trait.name().toLowerCase(Locale.ROOT),
        trait == Modifier.DEPRECATED ? NOTE.colored(Style.WARNING) : NOTE);
  }

  private void body(ResolvedTopic topic, boolean heads) {
    List<Strip> text = blocks.set(topic.body(), 0, width, Style.TEXT);
    int start = strips.size();
    if (topic.prototype().isPresent()) {
      List<Strip> prototype =
          new Code(press, paragraph()).prototype(topic, topic.prototype().get(), width);
      strips.addAll(text.isEmpty() ? prototype : Strip.keepTogether(prototype));
      strips.add(Strip.gap(Blocks.GAP));
    }
    if (topic.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      hierarchy(topic);
    }
    strips.addAll(text);
    if (strips.size() == start && !heads) {
      // Ends the run of lines that a title holds on to.
      strips.add(new Strip(0));
    }
  }

  private void hierarchy(ResolvedTopic topic) {
    Paragraph line = paragraph();
    String separator = "Inherits from ";
    for (String name : topic.parents()) {
      Optional<ResolvedTopic> parent = topic.parent(name);
      line.add(separator, Style.TEXT.colored(Style.MUTED));
      line.add(name, parent.isPresent() ? Inlines.linked(Style.TEXT, parent.get()) : Style.TEXT);
      separator = ", ";
    }
    List<ResolvedTopic> children = topic.children();
    separator = topic.parents().isEmpty() ? "Inherited by " : "\nInherited by ";
    for (ResolvedTopic child : children.subList(0, Math.min(MOST_CHILDREN, children.size()))) {
      line.verbatim(separator, Style.TEXT.colored(Style.MUTED))
          .add(child.title(), Inlines.linked(Style.TEXT, child));
      separator = ", ";
    }
    if (children.size() > MOST_CHILDREN) {
      line.add(" and " + (children.size() - MOST_CHILDREN) + " more", Style.TEXT);
    }
    strips.addAll(line.lines(0, width));
    strips.add(Strip.gap(Blocks.GAP));
  }
}
