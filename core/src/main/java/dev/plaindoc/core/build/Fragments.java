package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Prepares blocks for rendering as a fragment, outside any site. */
public final class Fragments {
  private final Function<ResolvedTopic, Optional<String>> links;

  /** Creates an instance that gets the URL of each linked topic from a function. */
  public Fragments(Function<ResolvedTopic, Optional<String>> links) {
    this.links = links;
  }

  /** Returns a topic's prototype and then its body. */
  public static List<Markup> blocksOf(ResolvedTopic topic) {
    List<Markup> blocks = new ArrayList<>();
    String language = topic.source().map(TopicSource::language).orElse("");
    topic
        .prototype()
        .ifPresent(
            code -> blocks.add(Markup.of(Kind.CODE_BLOCK, code.text(), language, List.of())));
    blocks.addAll(topic.body());
    return blocks;
  }

  /** Returns nodes with the caller's links, and with captions in place of pictures. */
  public List<Markup> detach(List<Markup> nodes) {
    return nodes.stream().flatMap(node -> detach(node).stream()).toList();
  }

  private List<Markup> detach(Markup node) {
    List<Markup> children = detach(node.children());
    return switch (node.kind()) {
      case LINK ->
          node.topic()
              .flatMap(links)
              .map(url -> List.of(Markup.of(Kind.PAGE_LINK, "", url, children)))
              .orElse(children);
      case PAGE_LINK, IMAGE_LINK, ANCHOR -> children;
      case INLINE_IMAGE -> List.of(Markup.ofText(node.text()));
      case IMAGE -> List.of(Markup.of(Kind.PARAGRAPH, List.of(Markup.ofText(node.text()))));
      case DEFINITION -> List.of(Markup.of(Kind.DEFINITION, children));
      default -> List.of(node.withChildren(children));
    };
  }
}
