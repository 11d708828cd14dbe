package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the anchors in one topic's text stand at. Many links may ask, so the text is read once.
 * Immutable.
 */
final class LabelledPlaces {
  private final SourceTopic source;

  private final Map<String, String> anchors = new HashMap<>();
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, List<Markup>> definitions = new HashMap<>();

  LabelledPlaces(SourceTopic source, String topicTitle) {
    this.source = source;
    boolean opening = true;
    for (Markup block : source.body()) {
      String words =
          block.kind() == Kind.HEADING || opening ? Markup.plainText(block.children()).strip() : "";
      opening &= words.isEmpty() && block.kind() == Kind.PARAGRAPH;
      for (Markup node :
          opening || block.kind() == Kind.HEADING ? block.children() : List.<Markup>of()) {
        titles.putIfAbsent(node.anchor(), opening ? topicTitle : words);
      }
      collect(block);
    }
    titles.put("", topicTitle);
  }

  private void collect(Markup node) {
    List<Markup> parts = node.children();
    if (node.kind() == Kind.ANCHOR) {
      anchors.putIfAbsent(node.target().isEmpty() ? node.anchor() : node.target(), node.anchor());
    } else if (node.kind() == Kind.DEFINITION && !parts.isEmpty()) {
      parts
          .get(0)
          .children()
          .forEach(word -> definitions.putIfAbsent(word.anchor(), parts.subList(1, parts.size())));
    }
    parts.forEach(this::collect);
  }

  /** Returns whether this was made of a text, which an edit replaces. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOf(SourceTopic text) {
    return source == text;
  }

  /** Returns the anchor of a label, or an empty string for one of the whole topic. */
  String anchorOf(String label) {
    return anchors.getOrDefault(label, "");
  }

  /**
   * Returns the heading that carries an anchor, or the topic's title if the anchor opens the topic.
   */
  Optional<String> titleAt(String anchor) {
    return Optional.ofNullable(titles.get(anchor));
  }

  /** Returns what explains the term that has a label. */
  Optional<List<Markup>> definitionOf(String label) {
    return Optional.ofNullable(definitions.get(label));
  }
}
