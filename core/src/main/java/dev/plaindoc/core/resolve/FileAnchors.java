package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The anchors in the text of one file and, if it is a guide, its headings. Immutable. */
final class FileAnchors {
  private final Map<String, Place> places = new HashMap<>();

  /** A place in a topic, or its top if the anchor is empty. */
  record Place(TopicShape topic, String anchor) {}

  FileAnchors(List<TopicShape> topics) {
    for (TopicShape topic : topics) {
      topic.grouping().anchors().forEach(name -> places.putIfAbsent(name, new Place(topic, name)));
      if (topic.file().isCode()) {
        continue;
      }
      if (topic.slot().topic() == 0) {
        places.putIfAbsent(MarkupNodes.slug(topic.title()), new Place(topic, ""));
      } else if (topic.writtenSymbol().size() == 1) {
        places.putIfAbsent(topic.writtenSymbol().get(0), new Place(topic, ""));
      }
    }
  }

  /** Returns the first place with a name, as it is written or else in lower case. */
  @Nullable Place find(String name) {
    Place exact = places.get(name);
    return exact != null ? exact : places.get(name.toLowerCase(Locale.ROOT));
  }
}
