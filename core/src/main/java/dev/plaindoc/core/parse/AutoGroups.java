package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a group heading above each run of topics of one type, in every class that has no groups. */
final class AutoGroups {
  /**
   * The longest run that gets no group of its own when it lies between two runs of a related type.
   */
  private static final int SHORT_RUN = 2;

  private final TopicType groupType;
  private final boolean gathered;

  private static final class Run {
    final TopicDraft first;
    final int position;
    @Nullable TopicType second;
    int size;

    Run(TopicDraft first, int position) {
      this.first = first;
      this.position = position;
    }
  }

  /**
   * Prepares for one file.
   *
   * @param gathered whether {@link MemberOrder} has put the members of each container under it
   */
  AutoGroups(TopicType groupType, boolean gathered) {
    this.groupType = groupType;
    this.gathered = gathered;
  }

  /** Returns the topics with the groups among them. The first topic heads the page. */
  List<TopicDraft> add(List<TopicDraft> topics) {
    List<TopicDraft> grouped = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= topics.size(); i++) {
      if (i == 0 || i == topics.size() || opensSection(topics.get(i))) {
        addSection(topics.subList(start, i), grouped);
        grouped.addAll(topics.subList(i, Math.min(i + 1, topics.size())));
        start = i + 1;
      }
    }
    return grouped;
  }

  private boolean opensSection(TopicDraft topic) {
    TopicType.Scope scope = topic.type.scope();
    return scope == TopicType.Scope.START
        || scope == TopicType.Scope.END
        || (gathered && topic.is(Trait.CONTAINER));
  }

  private void addSection(List<TopicDraft> section, List<TopicDraft> grouped) {
    int done = 0;
    for (Run run : merge(runs(section))) {
      grouped.addAll(section.subList(done, run.position));
      grouped.add(group(run));
      done = run.position;
    }
    grouped.addAll(section.subList(done, section.size()));
  }

  private List<Run> runs(List<TopicDraft> section) {
    List<Run> runs = new ArrayList<>();
    Run run = null;
    for (int i = 0; i < section.size(); i++) {
      TopicDraft topic = section.get(i);
      if (topic.type.equals(groupType)) {
        // MemberOrder puts the headings that have an end after all other members.
        return gathered ? runs : List.of();
      }
      boolean value = gathered && topic.is(Role.CONSTANT) && !topic.grouping.related().isEmpty();
      if (!topic.isProse() && !value) {
        if (run == null || !run.first.type.equals(topic.type) || changesScope(run.first, topic)) {
          run = new Run(topic, i);
          runs.add(run);
        }
        run.size++;
      }
    }
    return runs;
  }

  private boolean changesScope(TopicDraft first, TopicDraft topic) {
    return gathered && !first.name.scope().equals(topic.name.scope());
  }

  private static List<Run> merge(List<Run> runs) {
    List<Run> merged = new ArrayList<>();
    for (int i = 0; i < runs.size(); ) {
      Run run = runs.get(i++);
      merged.add(run);
      TopicType type = run.first.type;
      if (i + 1 < runs.size()
          && runs.get(i + 1).first.type.equals(type)
          && runs.get(i).size <= SHORT_RUN
          && areKindred(type, runs.get(i).first.type)) {
        run.second = runs.get(i).first.type;
        i += 2;
        while (i < runs.size()
            && (runs.get(i).first.type.equals(type) || runs.get(i).first.type.equals(run.second))
            && (runs.get(i).size <= SHORT_RUN || runs.get(i - 1).size <= SHORT_RUN)) {
          i++;
        }
      }
    }
    return merged;
  }

  private static boolean areKindred(TopicType one, TopicType other) {
    return one.groupsWith().stream().anyMatch(other.name()::equalsIgnoreCase)
        || other.groupsWith().stream().anyMatch(one.name()::equalsIgnoreCase);
  }

  private TopicDraft group(Run run) {
    TopicDraft first = run.first;
    String title =
        first.type.pluralName() + (run.second == null ? "" : " and " + run.second.pluralName());
    TopicDraft group =
        new TopicDraft(groupType, title, List.of(title), first.offset, first.lines.name());
    group.name = ScopedName.in(first.name.scope(), group.segments);
    group.written = ScopedName.in(first.written.scope(), group.segments);
    return group.with(Trait.AUTOMATIC);
  }
}
