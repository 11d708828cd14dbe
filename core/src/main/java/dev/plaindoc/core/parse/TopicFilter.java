package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Leaves out the topics that the project or their comments do not want shown. */
final class TopicFilter {
  private TopicFilter() {}

  /** Marks the topics that have others in their scope, or are declared as able to. */
  static void markContainers(List<TopicDraft> declared) {
    Set<List<String>> scopes = new HashSet<>();
    List<String> previous = List.of();
    for (TopicDraft draft : declared) {
      if (!draft.name.scope().equals(previous)) {
        previous = draft.name.scope();
        scopes.add(previous);
      }
    }
    for (TopicDraft draft : declared) {
      boolean holds =
          !draft.is(Role.CALLABLE)
              && !draft.is(Role.VARIABLE)
              && scopes.contains(draft.name.symbol());
      if (draft.startsScope() || holds) {
        draft.with(Trait.CONTAINER);
      }
    }
  }

  /**
   * Returns the topics to keep. For a library's reference, only those that comments hide are
   * dropped here. Visibility is applied when resolving, since a public type may inherit members
   * from a hidden one in another file.
   */
  static List<TopicDraft> select(List<TopicDraft> topics, Project project) {
    Visibility narrowest = project.isApiOnly() ? Visibility.PRIVATE : project.visibility();
    Set<List<String>> hiddenScopes = new HashSet<>();
    for (TopicDraft topic : topics) {
      topic.hidden |= topic.visibility != null && topic.visibility.compareTo(narrowest) > 0;
      if (topic.hidden && !topic.dropped && (topic.startsScope() || topic.is(Trait.CONTAINER))) {
        hiddenScopes.add(topic.name.symbol());
      }
    }
    List<TopicDraft> kept = new ArrayList<>();
    for (TopicDraft topic : topics) {
      if (!topic.dropped && !topic.hidden && !isInside(topic, hiddenScopes)) {
        kept.add(topic);
      }
    }
    return project.isDocumentedOnly() && !project.isApiOnly() ? documented(kept) : kept;
  }

  private static boolean isInside(TopicDraft topic, Set<List<String>> scopes) {
    List<String> scope = topic.name.scope();
    for (int length = scopes.isEmpty() ? 0 : scope.size(); length > 0; length--) {
      if (scopes.contains(scope.subList(0, length))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the documented topics, and the undocumented classes that contain any. */
  private static List<TopicDraft> documented(List<TopicDraft> topics) {
    Set<List<String>> needed = new HashSet<>();
    for (TopicDraft topic : topics) {
      List<String> scope = topic.name.scope();
      for (int length = scope.size(); topic.is(Trait.DOCUMENTED) && length > 0; length--) {
        needed.add(scope.subList(0, length));
      }
    }
    for (TopicDraft topic : topics) {
      if (topic.is(Trait.DOCUMENTED)) {
        needed.remove(topic.startsScope() ? topic.name.symbol() : List.of());
      }
    }
    topics.removeIf(
        topic ->
            !topic.is(Trait.DOCUMENTED)
                && !(topic.is(Trait.CONTAINER) && needed.contains(topic.name.symbol())));
    return topics;
  }
}
