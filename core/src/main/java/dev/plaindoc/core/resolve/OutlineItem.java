package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.types.Member;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line of a summary, or a link to a related topic.
 *
 * @param entity what it stands for, if that may be no topic
 */
record OutlineItem(
    String label,
    String suffix,
    List<Markup> summary,
    Optional<ResolvedTopic> topic,
    int depth,
    boolean isHeading,
    @Nullable Entity entity)
    implements Outline.Item {
  OutlineItem(String label, Optional<ResolvedTopic> topic, int depth, boolean isHeading) {
    this(label, "", List.of(), topic, depth, isHeading, null);
  }

  /** Returns a link, or mere text for a topic that is on no page. */
  static Outline.Item link(String label, @Nullable ResolvedTopic topic) {
    return new OutlineItem(label, Optional.ofNullable(topic), 0, false);
  }

  static Outline.Item link(String label, Entity entity) {
    return new OutlineItem(label, "", List.of(), entity.topic(), 0, false, entity);
  }

  static Outline.Item of(
      Synopsis synopsis, Optional<ResolvedTopic> topic, @Nullable Entity entity) {
    return new OutlineItem(synopsis.label(), synopsis.suffix(), List.of(), topic, 0, false, entity);
  }

  /** Returns a line of a table. */
  static Outline.Item line(
      Synopsis synopsis, List<Markup> summary, ResolvedTopic topic, int depth, boolean heading) {
    return new OutlineItem(
        synopsis.label(), synopsis.suffix(), summary, Optional.of(topic), depth, heading, null);
  }

  @Override
  public String anchor() {
    return entity instanceof Member member ? member.implicitAnchor() : "";
  }

  @Override
  public Optional<String> url() {
    return entity == null || topic.isPresent() ? Optional.empty() : entity.url();
  }

  /** Diagrams look items up many times, and the label alone is quick to hash. */
  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OutlineItem item
        && label.equals(item.label)
        && topic.equals(item.topic)
        && Objects.equals(entity, item.entity);
  }
}
