package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.arrange.TypeArguments;
import dev.plaindoc.core.resolve.define.TopicShape;

/** Names types so that a reader can tell them apart: {@code Map.Entry}, {@code Result<T>}. */
final class TypeLabels {
  private TypeLabels() {}

  /** Returns the name of a topic for use away from its outer type. */
  static String of(TextResolver text, TopicShape topic) {
    LinkedTopic shown = text.model.shown(topic);
    return shown != null
            && shown.page.kind() == Page.Kind.TYPE
            && shown.page.firstTopic().equals(shown)
        ? shown.page.title()
        : text.model.title(topic) + TypeArguments.telling(text.model, topic);
  }

  /** Returns the name of a topic, after that of its type if it is a member. */
  static String ofMember(TextResolver text, LinkedTopic topic) {
    if (topic.page.kind() == Page.Kind.TYPE) {
      return topic.page.title()
          + (topic.page.firstTopic().equals(topic) ? "" : "." + topic.title());
    }
    TopicShape owner = text.linker.owner(topic.shape);
    boolean member =
        owner != null
            && owner.is(TopicType.Role.CONTAINER)
            && topic.page.kind() != Page.Kind.MODULE;
    return (member ? of(text, requireNonNull(owner)) + "." : "") + topic.title();
  }
}
