package dev.plaindoc.core.resolve;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.arrange.TypeArguments;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a page shows: its breadcrumb trail, its sections with their levels, and its summary.
 */
final class PageOutline implements Outline {
  /** A file's page with fewer topics than this needs no summary table. */
  private static final int FEWEST_TOPICS_IN_SUMMARY = 4;

  private final TextResolver text;
  private final PagePlan plan;
  private final List<LinkedTopic> topics;
  private final Supplier<List<Section>> sections = Suppliers.memoize(this::findSections);
  private final Supplier<List<Item>> summary = Suppliers.memoize(this::findSummary);

  PageOutline(TextResolver text, PagePlan plan, List<LinkedTopic> topics) {
    this.text = text;
    this.plan = plan;
    this.topics = topics;
  }

  @Override
  public List<Item> breadcrumbs() {
    Deque<Item> trail = new ArrayDeque<>();
    for (TopicShape outer = plan.outer(); outer != null; ) {
      LinkedTopic shown = text.model.shown(outer);
      if (shown == null) {
        break;
      }
      trail.addFirst(OutlineItem.link(named(shown.title(), shown), shown));
      outer = text.model.head(shown.page).outer();
    }
    return List.copyOf(trail);
  }

  @Override
  public List<Section> sections() {
    return sections.get();
  }

  private List<Section> findSections() {
    List<Section> sections = new ArrayList<>(topics.size());
    boolean underHeading = false;
    for (int start = 0; start < topics.size(); ) {
      TopicShape topic = topics.get(start).shape;
      boolean heads =
          start > 0 && (topic.is(Role.GROUP) || (plan.isOfFile() && dividesPage(topic)));
      underHeading |= heads;
      int level = start == 0 ? 1 : heads || !underHeading ? 2 : 3;
      int end = start + 1;
      while (!plan.isOfFile()
          && start > 0
          && end < topics.size()
          && areOverloads(topic, topics.get(end).shape)) {
        end++;
      }
      List<LinkedTopic> overloads = topics.subList(start, end);
      LinkedTopic shared = end - start > 1 ? sharedDescription(overloads) : null;
      if (shared != null) {
        sections.add(
            new OutlineSection(shared, level, false, shared.title(), List.copyOf(overloads), true));
      } else {
        for (LinkedTopic each : overloads) {
          String label =
              end - start > 1
                  ? withParameters(each.title(), each.shape)
                  : start == 0 && plan.kind() == Page.Kind.TYPE
                      ? plan.title()
                      : named(each.title(), each);
          sections.add(
              new OutlineSection(each, level, heads, label, List.of(each), !plan.isOfFile()));
        }
      }
      start = end;
    }
    return Collections.unmodifiableList(sections);
  }

  /** Classes and sections start or end a scope. */
  private static boolean dividesPage(TopicShape topic) {
    return topic.type().scope() == TopicType.Scope.START
        || topic.type().scope() == TopicType.Scope.END;
  }

  private static boolean areOverloads(TopicShape one, TopicShape other) {
    return one.is(Role.CALLABLE)
        && other.is(Role.CALLABLE)
        && one.bareName().equals(other.bareName());
  }

  /**
   * Returns the overload whose text describes them all: the only one with text, or the first if
   * none has any. Returns null if several have text, or if their visibility, modifiers or labels
   * differ.
   */
  private @Nullable LinkedTopic sharedDescription(List<LinkedTopic> overloads) {
    LinkedTopic described = null;
    TopicShape first = overloads.get(0).shape;
    for (LinkedTopic overload : overloads) {
      TopicShape topic = overload.shape;
      boolean hasText = topic.is(Trait.DOCUMENTED) || text.overridden(topic, true) != null;
      if ((hasText && described != null)
          || topic.access() != first.access()
          || !topic.modifiers().equals(first.modifiers())
          || !overload.labels().equals(overloads.get(0).labels())) {
        return null;
      }
      described = hasText ? overload : described;
    }
    if (described == null) {
      return overloads.get(0);
    }
    return first.file().syntax().libraryRules().overloadsShareComments() ? described : null;
  }

  private static String withParameters(String name, TopicShape callable) {
    return name.endsWith(")")
        ? name
        : name + "(" + String.join(", ", callable.parameterTypes().types()) + ")";
  }

  @Override
  public List<Item> summary() {
    return summary.get();
  }

  private List<Item> findSummary() {
    if (!plan.isOfFile()) {
      return contents();
    }
    if (plan.kind() == Page.Kind.GUIDE || topics.size() < FEWEST_TOPICS_IN_SUMMARY) {
      return List.of();
    }
    List<Item> lines = new ArrayList<>(topics.size());
    int groupDepth = 0;
    int depth = 0;
    for (LinkedTopic topic : topics.subList(1, topics.size())) {
      if (dividesPage(topic.shape)) {
        lines.add(line(topic, 0, true));
        groupDepth = 1;
        depth = 1;
      } else if (topic.shape.is(Role.GROUP)) {
        lines.add(line(topic, groupDepth, true));
        depth = groupDepth + 1;
      } else {
        lines.add(line(topic, depth, false));
      }
      for (int i = 0; i < topic.listed.size(); i++) {
        lines.add(line(topic.listed.get(i), depth + 1, false));
      }
    }
    return Collections.unmodifiableList(lines);
  }

  private String named(String name, LinkedTopic topic) {
    return name.concat(TypeArguments.telling(text.model, topic.shape));
  }

  /** A site of files lists bare names, as Natural Docs does. */
  private Item line(LinkedTopic topic, int depth, boolean heading) {
    String name = named(topic.title(), topic);
    Synopsis synopsis =
        text.settings.isApiOnly() ? Synopsis.of(name, topic) : new Synopsis(name, "");
    return OutlineItem.line(synopsis, topic.summary(), topic, depth, heading);
  }

  /** Lists all that a module or type offers. Overloads that share a text share a line. */
  private List<Item> contents() {
    Map<TopicShape, LinkedTopic> here = new HashMap<>();
    topics.forEach(topic -> here.put(topic.shape, topic));
    List<Item> lines = new ArrayList<>();
    for (PagePlan.Heading heading : plan.contents()) {
      lines.add(new OutlineItem(heading.title(), Optional.empty(), 0, true));
      ListMultimap<String, LinkedTopic> byName =
          MultimapBuilder.linkedHashKeys().arrayListValues(1).build();
      for (PagePlan.Named item : heading.items()) {
        LinkedTopic shown =
            here.containsKey(item.topic())
                ? here.get(item.topic())
                : text.model.shown(item.topic());
        if (shown != null && !byName.containsEntry(item.name(), shown)) {
          byName.put(item.name(), shown);
        }
      }
      Multimaps.asMap(byName).forEach((name, namesakes) -> addLines(name, namesakes, lines));
    }
    return Collections.unmodifiableList(lines);
  }

  private void addLines(String name, List<LinkedTopic> namesakes, List<Item> lines) {
    boolean overloads = namesakes.size() > 1 && namesakes.get(0).shape.is(Role.CALLABLE);
    LinkedTopic shared = overloads ? sharedDescription(namesakes) : null;
    Set<String> listed = new HashSet<>();
    for (LinkedTopic topic : shared != null ? List.of(shared) : namesakes) {
      TopicShape shape = topic.shape;

      // The parts of a type have one line, and types that differ in their arity one each.
      if (overloads || listed.add(shape.arities())) {
        lines.add(
            OutlineItem.line(
                Synopsis.of(named(name, topic), topic), topic.summary(), topic, 1, false));
      }
    }
  }
}
