package dev.plaindoc.core.resolve.link;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** What each member overrides. It is worked out when first asked for, and kept. Thread-safe. */
public final class Overrides {
  private final Catalog catalog;
  private final Linker linker;
  private final AtomicReferenceArray<@Nullable Overridden> known;

  /**
   * What a member overrides.
   *
   * @param nearest the member of the nearest ancestor that has one
   * @param documented that of the nearest ancestor that has it with a comment
   */
  public record Overridden(@Nullable TopicShape nearest, @Nullable TopicShape documented) {
    static final Overridden NOTHING = new Overridden(null, null);
  }

  /** Prepares for a project whose topics have numbers below a count. */
  public Overrides(Catalog catalog, int topicCount) {
    this.catalog = catalog;
    linker = new Linker(catalog);
    known = new AtomicReferenceArray<>(topicCount);
  }

  /** Returns whether a topic is of a kind that can override another. */
  public static boolean canOverride(TopicShape member) {
    return member.is(Trait.DECLARED)
        && (member.is(TopicType.Role.CALLABLE) || member.is(TopicType.Role.PROPERTY))
        && !member.is(Trait.STATIC)
        && member.access() != Visibility.PRIVATE;
  }

  /** Returns what a member of a type overrides. */
  public Overridden of(TopicShape member, TopicShape owner) {
    Overridden found = known.get(member.number());
    if (found == null) {
      found = find(member, catalog.ancestors(owner));
      known.set(member.number(), found);
    }
    return found;
  }

  private Overridden find(TopicShape member, List<TopicShape> ancestors) {
    TopicShape nearest = null;
    for (int i = 0; i < ancestors.size(); i++) {
      TopicShape counterpart = linker.counterpart(ancestors.get(i), member, false);
      nearest = nearest != null ? nearest : counterpart;
      if (counterpart != null && counterpart.is(Trait.DOCUMENTED)) {
        return new Overridden(nearest, counterpart);
      }
    }
    return nearest == null ? Overridden.NOTHING : new Overridden(nearest, null);
  }
}
