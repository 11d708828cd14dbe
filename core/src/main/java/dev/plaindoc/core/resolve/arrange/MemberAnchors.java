package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.types.TypeResolver;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the anchors on the pages of modules and types. */
final class MemberAnchors {
  private final TypeResolver types;

  MemberAnchors(TypeResolver types) {
    this.types = types;
  }

  /**
   * Returns the anchor of a page's first topic. It is not the topic's name, which a constructor or
   * function may need.
   */
  String ofHead(Page.Kind kind) {
    return kind == Page.Kind.MODULE ? "module-description" : "class-description";
  }

  /**
   * Returns the anchor that a topic's language prescribes, or else its name.
   *
   * @param publicName its name, if that is not its own
   */
  String of(TopicShape topic, @Nullable String publicName) {
    if (topic.isAdded()) {
      return PageAnchors.plain(topic.title().toLowerCase(Locale.ROOT).replace(' ', '-'))
          + "-section";
    }
    return topic
        .file()
        .syntax()
        .libraryRules()
        .anchor(topic.withoutText(), type -> types.fullName(topic, type))
        .orElseGet(() -> PageAnchors.plain(publicName != null ? publicName : topic.bareName()));
  }
}
