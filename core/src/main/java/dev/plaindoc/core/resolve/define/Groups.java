package dev.plaindoc.core.resolve.define;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.topic.ListedName;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The groups, pages and labels that comments define across files. Immutable. */
public final class Groups implements Checksummed {
  /** What the label of every text for a declaration starts with. */
  private static final String ANY_DECLARATION = Placeholders.labelOfObject("");

  private final Map<String, TopicShape> labelled = new HashMap<>();
  private final ListMultimap<String, TopicShape> descriptions =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final ListMultimap<String, TopicShape> members = ArrayListMultimap.create();
  private final ListMultimap<String, TopicShape> related = ArrayListMultimap.create();
  private final List<TopicShape> pages = new ArrayList<>();
  private final List<TopicShape> grouped = new ArrayList<>();
  private final List<TopicShape> toDo = new ArrayList<>();
  private @Nullable TopicShape mainPage;
  private boolean textsInGuides;

  /** Collects the groups, pages and labels of all topics. */
  public Groups(Definitions definitions) {
    for (TopicShape topic : definitions.all()) {
      if (topic.is(Trait.TO_DO)) {
        toDo.add(topic);
      }
      if (!topic.grouping().isEmpty()) {
        add(topic);
      }
    }
    descriptions.keySet().forEach(id -> labelled.put(id, descriptions.get(id).get(0)));
  }

  @Override
  public long checksum() {
    return Checksums.ofValues(toDo, grouped);
  }

  private void add(TopicShape topic) {
    grouped.add(topic);
    TopicGrouping grouping = topic.grouping();
    if (isGroup(topic)) {
      List<TopicShape> all = descriptions.get(grouping.labels().get(0));
      // The comment that defines a group goes before those that add to it.
      all.add(
          topic.is(Trait.GROUP) && (all.isEmpty() || !all.get(0).is(Trait.GROUP)) ? 0 : all.size(),
          topic);
    } else if (topic.is(Trait.MAIN_PAGE) && mainPage == null) {
      mainPage = topic;
    } else if (topic.is(Trait.PAGE) || topic.is(Trait.MAIN_PAGE)) {
      pages.add(topic);
    }
    grouping.labels().forEach(label -> labelled.putIfAbsent(label, topic));
    textsInGuides |=
        !topic.file().isCode()
            && grouping.labels().stream().anyMatch(label -> label.startsWith(ANY_DECLARATION));
    grouping.groups().forEach(id -> members.put(id, topic));
    if (!grouping.related().isEmpty()) {
      related.put(grouping.related().substring(grouping.related().lastIndexOf('.') + 1), topic);
    }
  }

  /** Returns whether a topic describes a group, or adds to the description of one. */
  public static boolean isGroup(TopicShape topic) {
    return (topic.is(Trait.GROUP) || topic.is(Trait.GROUP_ADDITION))
        && !topic.grouping().labels().isEmpty();
  }

  /** Returns the topic that a label is in, or that it is the id of. */
  public @Nullable TopicShape labelled(String label) {
    return labelled.get(label);
  }

  /** Returns whether any guide describes a declaration. */
  public boolean hasTextsInGuides() {
    return textsInGuides;
  }

  /** Returns the ids of the groups, in the order of the sources. */
  public Set<String> ids() {
    return descriptions.keySet();
  }

  /** Returns the comments on a group; the first gives its title. */
  public List<TopicShape> descriptions(String id) {
    return descriptions.containsKey(id) ? descriptions.get(id) : List.of();
  }

  /** Returns what is put in a group, other groups too. */
  public List<TopicShape> members(String id) {
    return members.get(id);
  }

  /** Returns what is shown with a type without being a member of it. */
  public List<TopicShape> relatedTo(TopicShape type) {
    return related.get(type.bareName()).stream()
        .filter(topic -> Symbols.endsWith(type.symbol(), Symbols.parse(topic.grouping().related())))
        .toList();
  }

  /** Returns the pages of prose in source files. */
  public List<TopicShape> pages() {
    return pages;
  }

  /** Returns the topics that list something to do. */
  public List<TopicShape> toDo() {
    return toDo;
  }

  /** Returns the comment or guide that is the home page. */
  public @Nullable TopicShape mainPage() {
    return mainPage;
  }

  /** Returns the names that a topic's own text arranges, and then a guide's text for it. */
  public List<ListedName> listedBy(TopicShape topic, String name) {
    TopicShape holder = textsInGuides ? labelled.get(Placeholders.labelOfObject(name)) : null;
    if (holder == null) {
      return topic.grouping().listed();
    }
    List<ListedName> names = new ArrayList<>(topic.grouping().listed());
    holder.file().topics().forEach(section -> names.addAll(section.grouping().listed()));
    return names;
  }

  /**
   * Returns whether a listed name puts a member under its heading. It does not if it is listed
   * under several, as overloads are, which only the compiler's hashes tell apart.
   */
  public static boolean arranges(
      List<ListedName> all, ListedName listed, String owner, TopicShape member) {
    return ListedName.names(listed.name(), owner, member.title(), member.bareName())
        && all.stream()
            .noneMatch(other -> other.name().equals(listed.name()) && !other.equals(listed));
  }
}
