package dev.plaindoc.core.resolve.arrange;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.arrange.PagePlan.Heading;
import dev.plaindoc.core.resolve.arrange.PagePlan.Named;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans a page for each group and each page of prose that comments define. A group describes those
 * of its members that are on no module's or type's page, and only lists the others.
 */
final class GroupPages {
  private static final List<Role> ORDER =
      List.of(
          Role.CONTAINER, Role.CALLABLE, Role.VARIABLE, Role.CONSTANT, Role.PROPERTY, Role.OTHER);

  private static final int DEEPEST = 32;

  private final LibraryModel library;
  private final Groups groups;
  private final SiteLayout layout;
  private final TopicType groupType;
  private final Set<TopicShape> placed;
  private final List<PagePlan> pages = new ArrayList<>();

  /** The parent of each nested group or page. */
  private final Map<TopicShape, TopicShape> parents = new HashMap<>();

  /**
   * Creates a planner.
   *
   * @param placed the topics that are already on a page; planning adds to this set
   */
  GroupPages(LibraryModel library, SiteLayout layout, TopicType groupType, Set<TopicShape> placed) {
    this.library = library;
    this.groups = library.groups();
    this.layout = layout;
    this.groupType = groupType;
    this.placed = placed;
  }

  List<PagePlan> plan() {
    for (String id : groups.ids()) {
      for (TopicShape member : groups.members(id)) {
        if (Groups.isGroup(member)) {
          adopt(head(id), head(member.grouping().labels().get(0)));
        }
      }
    }
    for (TopicShape page : groups.pages()) {
      for (String id : page.grouping().subpages()) {
        adopt(page, groups.labelled(id));
      }
    }
    groups.pages().forEach(this::article);
    groups.ids().forEach(this::group);
    toDoList();
    TopicShape main = groups.mainPage();
    if (main != null) {
      placed.add(main);
    }
    return pages;
  }

  private TopicShape head(String id) {
    return groups.descriptions(id).get(0);
  }

  /** Records a child's parent, unless it already has one or this would create a cycle. */
  private void adopt(TopicShape parent, @Nullable TopicShape child) {
    TopicShape above = parent;
    for (int depth = 0; above != null && !above.equals(child) && depth < DEEPEST; depth++) {
      above = parents.get(above);
    }
    if (child != null && above == null) {
      parents.putIfAbsent(child, parent);
    }
  }

  private void article(TopicShape page) {
    if (page.file().isCode() && placed.add(page)) {
      add(Page.Kind.ARTICLE, page.grouping().labels().get(0), List.of(page), List.of());
    }
  }

  private void toDoList() {
    List<TopicShape> open =
        groups.toDo().stream()
            .filter(topic -> placed.contains(topic) || library.isShown(topic))
            .toList();
    if (!open.isEmpty()) {
      TopicShape head =
          TopicShape.added(
              TopicShape.UNNUMBERED,
              open.get(0).file(),
              groupType,
              Arrangement.TO_DO_LIST,
              ScopedName.global(List.of(Arrangement.TO_DO_LIST)));
      add(Page.Kind.ARTICLE, "todo", List.of(head), List.of());
    }
  }

  private void group(String id) {
    List<TopicShape> descriptions = groups.descriptions(id);
    TopicShape head = descriptions.get(0);
    placed.addAll(descriptions);
    List<TopicShape> topics = new ArrayList<>(List.of(head));
    List<Heading> contents = new ArrayList<>();
    List<Named> inner =
        groups.members(id).stream()
            .filter(member -> Groups.isGroup(member) || member.is(Trait.PAGE))
            .map(
                member -> Groups.isGroup(member) ? head(member.grouping().labels().get(0)) : member)
            .distinct()
            .filter(member -> !member.equals(head))
            .map(member -> new Named(member.title(), member))
            .toList();
    if (!inner.isEmpty()) {
      contents.add(new Heading("Topics", inner));
    }
    sections(id)
        .forEach(
            (heading, members) -> {
              List<TopicShape> described = new ArrayList<>();
              members.forEach(member -> describe(member, described));
              if (!described.isEmpty() || !heading.isAdded()) {
                placed.add(heading);
                topics.add(heading);
                topics.addAll(described);
              }
              contents.add(
                  new Heading(
                      heading.title(),
                      members.stream().map(member -> new Named(member.title(), member)).toList()));
            });
    contents.removeIf(heading -> heading.items().isEmpty());
    add(Page.Kind.GROUP, id, topics, contents);
  }

  /**
   * Returns the members by kind, and then under the headings that comments give, in source order.
   */
  private Map<TopicShape, List<TopicShape>> sections(String id) {
    Map<String, List<TopicShape>> byHeading = new LinkedHashMap<>();
    Map<TopicShape, List<TopicShape>> written = new LinkedHashMap<>();
    Set<TopicShape> seen = new HashSet<>();
    TopicShape open = null;
    for (TopicShape listed : groups.members(id)) {
      TopicShape member = library.selection().original(listed);
      if (member.is(Role.GROUP) && library.members().holder(member) == null) {
        open = member;
        written.put(open, new ArrayList<>());
      } else if (member.isDeclaration()
          && library.isShown(member)
          && !isEnumerated(member)
          && seen.add(member)) {
        boolean under = open != null && open.file().equals(member.file()) && !member.holdsMembers();
        (under
                ? requireNonNull(written.get(open))
                : byHeading.computeIfAbsent(headingOf(member), title -> new ArrayList<>()))
            .add(member);
      }
    }
    Map<TopicShape, List<TopicShape>> sections = new LinkedHashMap<>();
    byHeading.values().stream()
        .sorted(Comparator.comparingInt(members -> ORDER.indexOf(members.get(0).type().role())))
        .forEach(
            members -> {
              String title = headingOf(members.get(0));
              sections.put(
                  TopicShape.added(
                      TopicShape.UNNUMBERED,
                      members.get(0).file(),
                      groupType,
                      title,
                      ScopedName.global(List.of(title))),
                  members);
            });
    sections.putAll(written);
    return sections;
  }

  private static String headingOf(TopicShape member) {
    return member.file().syntax().libraryRules().heading(member.withoutText(), Optional.empty());
  }

  private static boolean isEnumerated(TopicShape member) {
    return member.is(Role.CONSTANT) && !member.grouping().related().isEmpty();
  }

  /**
   * Adds a member to those described on the group's page, with its fields or enum values. A class
   * that has methods is left to its own page.
   */
  private void describe(TopicShape member, List<TopicShape> described) {
    List<TopicShape> held = library.members().of(member).stream().filter(library::isShown).toList();
    TopicShape holder = library.members().holder(member);
    if (held.stream().anyMatch(inner -> inner.is(Role.CALLABLE))
        || (holder != null && !described.contains(holder))
        || !placed.add(member)) {
      return;
    }
    described.add(member);
    held.forEach(inner -> describe(inner, described));
    if (member.type().has(TopicType.Flag.ENUM)) {
      groups.relatedTo(member).stream()
          .filter(value -> library.isShown(value) && placed.add(value))
          .forEach(described::add);
    }
  }

  private void add(Page.Kind kind, String label, List<TopicShape> topics, List<Heading> contents) {
    TopicShape head = topics.get(0);

    pages.add(
        new PagePlan(
            kind,
            layout.placeLabelled(kind, label),
            head.title(),
            topics,
            layout.anchors(kind, topics, Map.of()),
            contents,
            parents.get(head)));
  }
}
