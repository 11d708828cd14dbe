package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line of a summary, or a link to a related topic. */
record OutlineItem(String label, Optional<ResolvedTopic> topic, int depth, boolean isHeading)
    implements Outline.Item {
  /** Returns a link, or mere text for a topic that is on no page. */
  static Outline.Item link(String label, @Nullable ResolvedTopic topic) {
    return new OutlineItem(label, Optional.ofNullable(topic), 0, false);
  }
}
