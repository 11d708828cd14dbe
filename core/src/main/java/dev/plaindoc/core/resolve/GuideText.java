package dev.plaindoc.core.resolve;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.parse.Summaries;
import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    for (List<String> name :
        Iterables.concat(List.of(topic.symbol()), text.model.publicNames(topic))) {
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
        definition(text.model.text(holder).body()).orElseGet(() -> text.model.text(holder).body());
    return new BodyResolver(text, holder).resolveText(Summaries.of(blocks));
  }

  /** Returns the resolved blocks, which have no lines since they are in another file. */
  List<Markup> blocks() {
    Optional<List<Markup>> defined = definition(text.model.text(holder).body());
    List<Markup> blocks = new ArrayList<>();
    for (TopicShape section :
        defined.isPresent() ? List.of(holder) : text.model.topicsOf(holder.file())) {
      if (!section.equals(holder)) {
        blocks.add(MarkupNodes.of(Kind.HEADING, section.title()));
      }
      new BodyResolver(text, section)
          .resolveText(withoutAnchors(defined.orElseGet(() -> text.model.text(section).body())))
          .forEach(block -> blocks.add(block.withLines(0, 0)));
    }
    return blocks;
  }

  /** Returns what explains the term that has the label. */
  private Optional<List<Markup>> definition(List<Markup> blocks) {
    for (Markup block : blocks) {
      List<Markup> parts = block.children();
      boolean labelled =
          block.kind() == Kind.DEFINITION
              && parts.get(0).children().stream().anyMatch(node -> node.anchor().equals(label));
      Optional<List<Markup>> found =
          labelled
              ? Optional.of(parts.subList(1, parts.size()))
              : block.kind().isInline() ? Optional.empty() : definition(parts);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static List<Markup> withoutAnchors(List<Markup> nodes) {
    return nodes.stream()
        .filter(node -> node.kind() != Kind.ANCHOR)
        .map(node -> node.withChildren(withoutAnchors(node.children())))
        .filter(node -> node.kind() != Kind.PARAGRAPH || !node.children().isEmpty())
        .toList();
  }
}
