package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line of a summary, or a link to a related topic.
 *
 * @param entity what it stands for, if that may be no topic
 */
record OutlineItem(
    String label,
    String typeText,
    Optional<ResolvedTopic> topic,
    int depth,
    boolean isHeading,
    @Nullable Entity entity)
    implements Outline.Item {
  OutlineItem(String label, Optional<ResolvedTopic> topic, int depth, boolean isHeading) {
    this(label, "", topic, depth, isHeading, null);
  }

  /** Returns a link, or mere text for a topic that is on no page. */
  static Outline.Item link(String label, @Nullable ResolvedTopic topic) {
    return new OutlineItem(label, Optional.ofNullable(topic), 0, false);
  }

  static Outline.Item link(String label, Entity entity) {
    return new OutlineItem(label, "", entity.topic(), 0, false, entity);
  }

  static Outline.Item of(
      Synopsis synopsis, Optional<ResolvedTopic> topic, int depth, @Nullable Entity entity) {
    return new OutlineItem(synopsis.label(), synopsis.type(), topic, depth, false, entity);
  }

  @Override
  public Optional<String> url() {
    return entity == null || topic.isPresent() ? Optional.empty() : entity.url();
  }
}
