package dev.plaindoc.html.page;

import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Links;
import java.util.List;
import java.util.Optional;

/** The ancestors and the children of a class, as an indented tree. */
final class Hierarchy {
  /** Keeps the page of a much-used base class from growing with the project. */
  private static final int MOST_CHILDREN = 12;

  private static final int MOST_ANCESTORS = 8;

  private Hierarchy() {}

  static void write(Html html, Links links, ResolvedTopic topic) {
    List<ResolvedTopic> children = topic.children();
    if (topic.parents().isEmpty() && children.isEmpty()) {
      return;
    }
    html.raw("<div class=\"ClassHierarchy\">");
    int depth = ancestors(html, links, topic, MOST_ANCESTORS);
    html.raw("<div class=\"CHCurrent\">").element("span", "CHEntry", topic.title()).raw("</div>");
    if (!children.isEmpty()) {
      html.raw("<div class=\"CHIndent\">");
      int shown = children.size() <= MOST_CHILDREN + 1 ? children.size() : MOST_CHILDREN;
      for (ResolvedTopic child : children.subList(0, shown)) {
        entry(html, links, "CHChild", child);
      }
      if (shown < children.size()) {
        html.raw("<div class=\"CHChildNote\">")
            .element("span", "CHEntry", "and " + (children.size() - shown) + " more")
            .raw("</div>");
      }
      html.raw("</div>");
    }
    html.raw("</div>".repeat(depth + 1));
  }

  /**
   * Writes the parents, under the line of the first one's own first parents, and returns how many
   * indents are open.
   */
  private static int ancestors(Html html, Links links, ResolvedTopic topic, int limit) {
    List<String> parents = topic.parents();
    if (parents.isEmpty() || limit == 0) {
      return 0;
    }
    Optional<ResolvedTopic> first = topic.parent(parents.get(0));
    int depth = first.isPresent() ? ancestors(html, links, first.get(), limit - 1) : 0;
    for (String name : limit == MOST_ANCESTORS ? parents : parents.subList(0, 1)) {
      Optional<ResolvedTopic> parent = topic.parent(name);
      if (parent.isPresent()) {
        entry(html, links, "CHParent", parent.get());
      } else {
        html.raw("<div class=\"CHParent\">").element("span", "CHEntry", name).raw("</div>");
      }
    }
    html.raw("<div class=\"CHIndent\">");
    return depth + 1;
  }

  private static void entry(Html html, Links links, String cssClass, ResolvedTopic topic) {
    html.raw("<div class=\"").raw(cssClass).raw("\"><span class=\"CHEntry\">");
    links.open(html, topic);
    html.text(topic.title()).raw("</a></span></div>");
  }
}
