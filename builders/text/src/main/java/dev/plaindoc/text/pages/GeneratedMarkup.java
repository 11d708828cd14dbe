package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.List;

/** Makes the markup of what is generated around comments. */
public final class GeneratedMarkup {
  private GeneratedMarkup() {}

  /** Returns a node around others. */
  public static Markup of(Markup.Kind kind, Markup... children) {
    return Markup.of(kind, List.of(children));
  }

  /** Returns a paragraph with its words in bold, and any other block as it is. */
  public static Markup bold(Markup block) {
    return block.kind() == Markup.Kind.PARAGRAPH
        ? paragraph(Markup.of(Markup.Kind.BOLD, block.children()))
        : block;
  }

  static Markup paragraph(Markup... inline) {
    return of(Markup.Kind.PARAGRAPH, inline);
  }

  static Markup link(String label, String address) {
    return Markup.of(Markup.Kind.LINK, "", address, List.of(Markup.ofText(label)));
  }

  static Markup link(String label, ResolvedTopic topic) {
    return link(label, "").withTopic(topic);
  }

  static Markup url(String label, String url) {
    return Markup.of(Markup.Kind.URL, "", url, List.of(Markup.ofText(label)));
  }

  /** Adds a node to a line, after a separator unless it is the first. */
  static void join(List<Markup> line, String separator, Markup node) {
    if (!line.isEmpty()) {
      line.add(Markup.ofText(separator));
    }
    line.add(node);
  }
}
