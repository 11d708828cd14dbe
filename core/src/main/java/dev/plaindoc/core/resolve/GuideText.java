package dev.plaindoc.core.resolve;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.parse.Summaries;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.ListedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The text that a guide gives for a declaration, which shows at that declaration too.
 *
 * @param holder the section of the guide that has the declaration's label
 */
record GuideText(TextResolver text, TopicShape holder, String label) {
  /** Returns the text for a topic, if any guide has one. */
  static Optional<GuideText> of(TextResolver text, TopicShape topic) {
    if (!topic.file().isCode() || !text.model.hasTextsInGuides()) {
      return Optional.empty();
    }
    // A module is known by its title.
    List<String> own =
        topic.isAdded() && !topic.is(TopicType.Role.GROUP)
            ? List.of(text.model.title(topic))
            : topic.symbol();
    for (List<String> name : Iterables.concat(List.of(own), text.model.publicNames(topic))) {
      String label = Placeholders.labelOfObject(String.join(".", name));
      TopicShape holder = text.model.labelled(label);
      if (holder != null && !holder.file().isCode()) {
        return Optional.of(new GuideText(text, holder, label));
      }
    }
    return Optional.empty();
  }

  /** Returns the resolved first sentence. */
  List<Markup> summary() {
    List<Markup> blocks =
        text.placesIn(holder).definitionOf(label).orElseGet(() -> text.model.text(holder).body());
    return new BodyResolver(text, holder).resolveText(Summaries.of(blocks));
  }

  /**
   * Returns the resolved blocks, which have no lines since they are in another file.
   *
   * @param onPage whether the declaration's page has a listed name in a group of its own
   */
  List<Markup> blocks(Predicate<String> onPage) {
    Optional<List<Markup>> defined = text.placesIn(holder).definitionOf(label);
    List<Markup> blocks = new ArrayList<>();
    for (TopicShape section :
        defined.isPresent() ? List.of(holder) : text.model.topicsOf(holder.file())) {
      List<Markup> written =
          ListedName.without(defined.orElseGet(() -> text.model.text(section).body()), onPage);
      if (!section.equals(holder) && !written.isEmpty()) {
        blocks.add(MarkupNodes.of(Kind.HEADING, section.title()));
      }
      new BodyResolver(text, section)
          .resolveText(withoutAnchors(written))
          .forEach(block -> blocks.add(block.withLines(0, 0)));
    }
    return blocks;
  }

  private static List<Markup> withoutAnchors(List<Markup> nodes) {
    return nodes.stream()
        .filter(node -> node.kind() != Kind.ANCHOR)
        .map(node -> node.withChildren(withoutAnchors(node.children())))
        .filter(node -> node.kind() != Kind.PARAGRAPH || !node.children().isEmpty())
        .toList();
  }
}
