package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import java.util.ArrayList;
import java.util.List;

/** The names under which the topics of one page are found. */
final class PublicNames {
  private final Page.Kind kind;
  private final ResolvedTopic head;
  private final List<String> headName;

  PublicNames(Page page) {
    kind = page.kind();
    head = page.topics().get(0);
    headName = preferred(head);
  }

  /** Returns the name that users know on a page of a library, and else that of the declaration. */
  static List<String> preferred(ResolvedTopic topic) {
    List<List<String>> names =
        topic.page().kind() == Page.Kind.FILE ? List.of() : topic.publicNames();
    return names.isEmpty() ? topic.symbol() : names.get(0);
  }

  /** A member from a hidden parent is on the page of each heir, and belongs to that heir there. */
  List<String> scopeOf(ResolvedTopic topic) {
    if (topic.equals(head) && kind == Page.Kind.MODULE) {
      return List.of();
    }
    if (kind == Page.Kind.TYPE && topic.owner().filter(head::equals).isPresent()) {
      return headName;
    }
    List<String> name = preferred(topic);
    return name.equals(topic.symbol())
        ? topic.scope()
        : name.subList(0, Math.max(0, name.size() - 1));
  }

  /**
   * Returns a topic's other names. Those that a member has only because its type has several are
   * left to the {@link AncestorTable}.
   */
  List<List<String>> others(ResolvedTopic topic) {
    List<List<String>> names = topic.publicNames();
    List<String> own = preferred(topic);
    List<List<String>> others = new ArrayList<>(0);
    for (List<String> name : names) {
      if (!name.isEmpty()
          && !name.equals(own)
          && (own.isEmpty() || !last(name).equals(last(own)) || !isMember(topic))) {
        others.add(name);
      }
    }
    for (String alias : topic.aliases()) {
      List<String> name = new ArrayList<>(scopeOf(topic));
      name.add(alias);
      others.add(name);
    }
    return others;
  }

  private static boolean isMember(ResolvedTopic topic) {
    return topic.type().role() != TopicType.Role.CONTAINER
        && topic
            .owner()
            .filter(owner -> owner.type().role() == TopicType.Role.CONTAINER)
            .isPresent();
  }

  static String last(List<String> name) {
    return name.get(name.size() - 1);
  }
}
