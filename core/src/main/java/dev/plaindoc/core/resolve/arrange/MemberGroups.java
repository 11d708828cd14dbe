package dev.plaindoc.core.resolve.arrange;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.arrange.PagePlan.Named;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.topic.ListedName;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sorts the members of a module or type under headings: the author's, or else the language's. */
final class MemberGroups {
  private static final Comparator<Named> ALPHABETICAL =
      Comparator.comparing(
          Named::name, String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));

  private MemberGroups() {}

  /**
   * Some members under one heading.
   *
   * @param written the group's own topic, if a comment starts it
   */
  record Group(String title, @Nullable TopicShape written, List<Named> items) {}

  /**
   * Returns the groups in order.
   *
   * @param offered in the order of the source, with the groups that comments start
   * @param owner the type that offers them; none for a module
   * @param relatedTypes the type that a function or value of a module is shown under
   */
  static List<Group> of(
      List<Named> offered,
      @Nullable TopicShape owner,
      Modules modules,
      Map<TopicShape, TopicShape> relatedTypes) {
    Optional<Topic> type = Optional.ofNullable(owner).map(TopicShape::withoutText);
    Map<String, Group> byHeading = new LinkedHashMap<>();
    Map<String, Group> named = new TreeMap<>();
    List<Group> written = new ArrayList<>();
    Group open = null;
    for (Named item : offered) {
      TopicShape topic = item.topic();
      if (topic.is(Role.GROUP)) {
        open = new Group(topic.title(), topic, new ArrayList<>());
        written.add(open);
      } else if (open != null
          && requireNonNull(open.written).file().equals(topic.file())
          && (!topic.holdsMembers() || requireNonNull(open.written).is(Trait.HEADED))) {
        open.items.add(item);
      } else if (!topic.grouping().headings().isEmpty()) {
        topic.grouping().headings().forEach(heading -> add(named, heading, item));
      } else if (owner == null && relatedTypes.containsKey(topic)) {
        TopicShape related = relatedTypes.get(topic);
        String kind =
            topic
                .file()
                .syntax()
                .libraryRules()
                .heading(topic.withoutText(), Optional.of(related.withoutText()));
        named
            .computeIfAbsent(
                related.title() + " " + kind,
                key -> new Group(kind + " of " + related.title(), null, new ArrayList<>()))
            .items
            .add(item);
      } else {
        LibraryRules rules = topic.file().syntax().libraryRules();
        String heading =
            modules.describedBy(topic) != null
                ? rules.modulesHeading()
                : rules.heading(topic.withoutText(), type);
        add(byHeading, heading, item);
      }
    }
    // A heading that a comment names may be that of a kind.
    byHeading.forEach(
        (title, group) ->
            Optional.ofNullable(named.remove(title))
                .ifPresent(same -> group.items.addAll(same.items)));
    List<Group> groups = new ArrayList<>(byHeading.values());
    groups.sort(
        Comparator.<Group>comparingInt(group -> rank(group.items.get(0).topic(), owner != null))
            .thenComparing(Group::title));
    groups.addAll(named.values());
    for (Group group : groups) {
      // The order of constants and fields often means something.
      TopicShape first = group.items.get(0).topic();
      if ((owner == null && !relatedTypes.containsKey(first))
          || first.is(Role.CALLABLE)
          || first.is(Role.CONTAINER)) {
        group.items.sort(ALPHABETICAL);
      }
    }
    written.removeIf(group -> group.items.isEmpty());
    groups.addAll(written);
    return groups;
  }

  /** Returns the groups that the text of a page's subject lists, and removes their members. */
  static List<Group> takeListed(List<ListedName> listed, String owner, List<Named> offered) {
    Map<String, Group> groups = new LinkedHashMap<>();
    for (ListedName name : listed) {
      List<Named> named =
          offered.stream()
              .filter(item -> Groups.arranges(listed, name, owner, item.topic()))
              .toList();
      named.forEach(item -> add(groups, name.heading(), item));
      offered.removeAll(named);
    }
    return new ArrayList<>(groups.values());
  }

  private static void add(Map<String, Group> groups, String heading, Named item) {
    groups
        .computeIfAbsent(heading, title -> new Group(title, null, new ArrayList<>()))
        .items
        .add(item);
  }

  /**
   * Returns the sort order of a heading. A module lists types and functions first; a type lists
   * nested types, constructors and fields before its methods.
   */
  private static int rank(TopicShape topic, boolean inType) {
    return switch (topic.type().role()) {
      case CONTAINER -> topic.type().scope() == TopicType.Scope.START ? 0 : inType ? 1 : 3;
      case CALLABLE -> inType && !topic.isConstructor() ? 7 : 2;
      case FILE -> 9;
      case CONSTANT -> 4;
      case VARIABLE -> 5;
      case PROPERTY -> 6;
      default -> 8;
    };
  }
}
