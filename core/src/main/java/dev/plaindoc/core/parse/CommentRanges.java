package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.comment.GroupingTags.Part;
import dev.plaindoc.api.importer.Glob;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the ranges of one file that comments open and close (Doxygen's groups and conditional
 * sections), and creates topics for the groups and pages that they define.
 */
final class CommentRanges {
  private final FileInput source;
  private final CompiledLanguages syntaxes;
  private final List<TopicDraft> topics = new ArrayList<>();
  private final Deque<State> open = new ArrayDeque<>();
  private final Deque<Boolean> conditions = new ArrayDeque<>();

  /** The state in effect from each offset on. */
  private final NavigableMap<Integer, State> states = new TreeMap<>();

  private State state = State.OUTSIDE;

  /** The group or heading that was last named, which the next opening bracket starts. */
  private @Nullable State named;

  private record State(List<String> groups, @Nullable TopicDraft heading, boolean hidden) {
    static final State OUTSIDE = new State(List.of(), null, false);
  }

  CommentRanges(FileInput source, CompiledLanguages syntaxes) {
    this.source = source;
    this.syntaxes = syntaxes;
  }

  /**
   * Applies a comment's grouping tags, and returns whether nothing remains to attach to a
   * declaration.
   */
  boolean take(Description found, BodyLines origin) {
    GroupingTags structure = found.structure();
    if (structure.isEmpty()) {
      named = null;
      return false;
    }
    int offset = source.tokens().start(requireNonNull(origin.span()).first());
    boolean opens = structure.marks().contains(GroupingTags.Mark.OPEN);
    if (structure.defines() != Part.NONE && !state.hidden) {
      define(found, origin, offset);
    } else if (found.isWordless() && opens && !structure.groups().isEmpty()) {
      named = new State(structure.groups(), null, false);
    }
    structure.marks().forEach(this::apply);
    states.put(offset + 1, state);
    return structure.defines() != Part.NONE
        || (found.isWordless()
            && found.subject() == null
            && (opens || structure.groups().isEmpty())
            && structure.related().isEmpty()
            && structure.headings().isEmpty());
  }

  private void define(Description found, BodyLines origin, int offset) {
    GroupingTags structure = found.structure();
    Part part = structure.defines();
    if (part == Part.MEMBER_GROUP && structure.title().isEmpty() && found.isWordless()) {
      state = new State(state.groups, null, false);
      return;
    }
    String title =
        !structure.title().isEmpty()
            ? structure.title()
            : part == Part.MEMBER_GROUP ? "Members" : structure.id();
    TopicDraft topic =
        new TopicDraft(
            syntaxes.type(part == Part.MEMBER_GROUP ? "Group" : "Section"),
            title,
            List.of(String.join(".", Symbols.parse(title))),
            offset,
            origin.firstLine());
    topic.grouping =
        topic.grouping.labelled(structure.id().isEmpty() ? List.of() : List.of(structure.id()));
    topic.describe(found, origin);
    topics.add(topic);
    switch (part) {
      case MEMBER_GROUP -> {
        // Without brackets, it lasts until the next heading.
        state = new State(state.groups, topic, false);
        named = state;
      }
      case GROUP, GROUP_ADDITION -> {
        topic.with(part == Part.GROUP ? Trait.GROUP : Trait.GROUP_ADDITION);
        named = new State(List.of(structure.id()), null, false);
      }
      default -> topic.with(part == Part.PAGE ? Trait.PAGE : Trait.MAIN_PAGE);
    }
  }

  private void apply(GroupingTags.Mark mark) {
    switch (mark) {
      case OPEN -> {
        State inside = requireNonNullElse(named, state);
        boolean headed = named != null && named.heading != null;
        open.push(headed ? new State(state.groups, null, false) : state);
        state = inside;
        named = null;
      }
      case CLOSE -> state = requireNonNullElse(open.poll(), State.OUTSIDE);
      case HIDE, KEEP -> conditions.push(mark == GroupingTags.Mark.HIDE || state.hidden);
      case END -> conditions.poll();
    }
    state = new State(state.groups, state.heading, Boolean.TRUE.equals(conditions.peek()));
  }

  /** Returns the groups, headings and pages. */
  List<TopicDraft> topics() {
    return topics;
  }

  /**
   * Assigns topics, given in source order, to the groups and hidden ranges that they stand in. A
   * type's members do not join the group around the type, but an enum's values follow their enum.
   */
  void file(List<TopicDraft> drafts) {
    List<Glob> excluded =
        syntaxes.configuration().tool().map(ToolConfig::excludedNames).orElse(List.of());
    Deque<TopicDraft> around = new ArrayDeque<>();
    Set<TopicDraft> innerHeadings = new HashSet<>();
    for (TopicDraft draft : drafts) {
      while (!around.isEmpty()
          && requireNonNull(around.element().declaration).end() <= draft.offset) {
        around.pop();
      }
      TopicDraft outer = around.peek();
      State here = stateAt(draft.offset);
      boolean inside = outer != null && stateAt(outer.offset).groups.equals(here.groups);
      if (outer != null
          && outer.type.has(TopicType.Flag.ENUM)
          && draft.is(Role.CONSTANT)
          && draft.name.scope().equals(outer.name.scope())) {
        draft.grouping =
            draft
                .grouping
                .relatedTo(String.join(".", outer.name.symbol()))
                .in(outer.grouping.groups());
      } else if (outer != null
          && draft.is(Role.CALLABLE)
          && draft.declaration != null
          && !isNamespace(outer)
          && outer.is(Role.CONTAINER)
          && draft.name.scope().equals(outer.name.scope())) {
        // It is declared in a type without being a member, as a friend is.
        draft.grouping = draft.grouping.relatedTo(String.join(".", outer.name.symbol()));
      } else if (draft.grouping.groups().isEmpty()
          && (!inside || isNamespace(requireNonNull(outer)))) {
        draft.grouping = draft.grouping.in(here.groups);
      }
      TopicDraft heading = here.heading;
      draft.memberGroup =
          heading != null
                  && draft.declaration != null
                  && (outer == null
                      ? !innerHeadings.contains(heading)
                      : heading.offset > outer.offset)
              ? heading
              : null;
      // A namespace or a template goes on outside the range, so its name must not hide anything.
      draft.dropped |=
          here.hidden
              && draft.is(Role.CONTAINER)
              && (isNamespace(draft) || draft.title.endsWith(">"));
      draft.hidden |=
          here.hidden
              || excluded.stream()
                  .anyMatch(
                      pattern ->
                          pattern.matches(draft.bareName())
                              || pattern.matches(String.join("::", draft.name.symbol()))
                              || isInside(pattern, draft));
      if (draft.declaration != null && draft.is(Role.CONTAINER)) {
        around.push(draft);
      } else if (draft.is(Role.GROUP) && outer != null) {
        innerHeadings.add(draft);
      }
    }
  }

  private static boolean isNamespace(TopicDraft container) {
    return container.code.startsWith("namespace ");
  }

  private static boolean isInside(Glob pattern, TopicDraft draft) {
    List<String> scope = draft.name.scope();
    return IntStream.range(0, scope.size())
        .anyMatch(
            last ->
                pattern.matches(scope.get(last))
                    || pattern.matches(String.join("::", scope.subList(0, last + 1))));
  }

  private State stateAt(int offset) {
    Map.Entry<Integer, State> entry = states.floorEntry(offset);
    return entry == null ? State.OUTSIDE : entry.getValue();
  }
}
