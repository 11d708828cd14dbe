package dev.plaindoc.core.resolve.surface;

import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name by which users of a library reach a topic.
 *
 * @param outer the name of the module or type that exports or contains it; null for a top-level
 *     name
 * @param moduleLength how many of the segments name the innermost module
 */
public record PublicName(
    TopicShape topic, List<String> segments, @Nullable PublicName outer, int moduleLength)
    implements Checksummed {
  /**
   * Prefers the fewest segments, then the shortest module name, then a name that is not an alias.
   */
  static final Comparator<PublicName> PREFERENCE =
      Comparator.<PublicName>comparingInt(name -> name.segments.size())
          .thenComparingInt(name -> String.join(".", name.module()).length())
          .thenComparing(PublicName::isRenamed)
          .thenComparing(name -> String.join(".", name.segments));

  /** Returns the public name of the innermost module in this name. */
  public List<String> module() {
    return segments.subList(0, moduleLength);
  }

  /** Returns the name in that module. */
  public List<String> inModule() {
    return segments.subList(moduleLength, segments.size());
  }

  /** Returns whether the topic, or an enclosing type, is exported under an alias. */
  public boolean isRenamed() {
    return moduleLength < segments.size()
        && (!Symbols.last(segments).equals(topic.bareName())
            || (outer != null && outer.isRenamed()));
  }

  /**
   * Returns whether a topic is this name's own, or one of the modules and types that it goes
   * through.
   */
  boolean passes(TopicShape other) {
    for (PublicName step = this; step != null; step = step.outer) {
      if (step.topic.equals(other)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long checksum() {
    long own = Checksums.mix(topic.checksum(), Checksums.mix(segments.hashCode(), moduleLength));
    return outer == null ? own : Checksums.mix(own, outer.topic.identity());
  }
}
