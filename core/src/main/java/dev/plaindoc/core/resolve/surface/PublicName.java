package dev.plaindoc.core.resolve.surface;

import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way by which a user reaches a topic.
 *
 * @param outer the way to the module or type that gives it this name; none for a name of its own
 * @param moduleLength how many of the segments name the innermost module on the way
 */
public record PublicName(
    TopicShape topic, List<String> segments, @Nullable PublicName outer, int moduleLength) {
  /** The fewest steps, from the most general module, and under the topic's own name. */
  static final Comparator<PublicName> PREFERENCE =
      Comparator.<PublicName>comparingInt(name -> name.segments.size())
          .thenComparingInt(name -> String.join(".", name.module()).length())
          .thenComparing(PublicName::isRenamed)
          .thenComparing(name -> String.join(".", name.segments));

  /** Returns the public name of the innermost module on the way. */
  public List<String> module() {
    return segments.subList(0, moduleLength);
  }

  /** Returns the name in that module. */
  public List<String> inModule() {
    return segments.subList(moduleLength, segments.size());
  }

  /** Returns whether the topic, or a type on the way to it, goes by another name than its own. */
  public boolean isRenamed() {
    return moduleLength < segments.size()
        && (!Symbols.last(segments).equals(topic.bareName())
            || (outer != null && outer.isRenamed()));
  }

  /** Returns whether a topic is on the way. */
  boolean passes(TopicShape other) {
    for (PublicName step = this; step != null; step = step.outer) {
      if (step.topic.equals(other)) {
        return true;
      }
    }
    return false;
  }
}
