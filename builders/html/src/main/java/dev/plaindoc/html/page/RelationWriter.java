package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes a topic's links to its parents, children and inherited members. */
final class RelationWriter {
  /** The children after these are folded away. */
  private static final int CHILDREN_IN_VIEW = 12;

  private final Html html;
  private final PageLinks links;

  RelationWriter(Html html, PageLinks links) {
    this.html = html;
    this.links = links;
  }

  /**
   * Writes the relations that go before the body: a tree of ancestors and children, and a line for
   * each other kind.
   */
  void before(Outline.Section section) {
    ResolvedTopic topic = section.topic();
    List<Item> lineage = List.of();
    List<Item> children = List.of();
    List<Relation> lines = new ArrayList<>(0);
    for (Relation relation : section.relations()) {
      if (relation.kind() == Relation.Kind.SUPERCLASSES) {
        lineage = relation.items();
      } else if (relation.kind() == Relation.Kind.SUBTYPES
          && !topic.type().has(TopicType.Flag.INTERFACE)) {
        children = relation.items();
      } else if (!relation.followsBody()) {
        lines.add(relation);
      }
    }
    if (!lineage.isEmpty() || !children.isEmpty()) {
      tree(lineage, section.label(), children);
    }
    for (Relation relation : lines) {
      html.raw("<div class=\"overrides\" data-generated>").text(relation.title()).raw(" ");
      folded(relation.items(), (item, first) -> link(html.raw(first ? "" : ", "), item));
      html.raw("</div>");
    }
  }

  private void tree(List<Item> lineage, String name, List<Item> children) {
    html.raw("<div class=\"ClassHierarchy\">");
    for (Item parent : lineage) {
      entry("CHParent", parent);
      html.raw("<div class=\"CHIndent\">");
    }
    html.raw("<div class=\"CHCurrent\">").element("span", "CHEntry", name).raw("</div>");
    if (!children.isEmpty()) {
      html.raw("<div class=\"CHIndent\">");
      folded(children, (child, first) -> entry("CHChild", child));
      html.raw("</div>");
    }
    html.raw("</div>".repeat(lineage.size() + 1));
  }

  /**
   * Passes each item to a writer, with whether it is the first of the visible or of the collapsed
   * items. The end of a long list is collapsed.
   */
  private void folded(List<Item> items, BiConsumer<Item, Boolean> writer) {
    int inView = items.size() <= CHILDREN_IN_VIEW + 1 ? items.size() : CHILDREN_IN_VIEW;
    for (int i = 0; i < items.size(); i++) {
      if (i == inView) {
        html.raw("<details class=\"CHChildNote\"><summary class=\"CHEntry\">and ")
            .number(items.size() - inView)
            .raw(" more</summary>");
      }
      writer.accept(items.get(i), i == 0 || i == inView);
    }
    html.raw(inView < items.size() ? "</details>" : "");
  }

  private void entry(String cssClass, Item item) {
    link(html.raw("<div class=\"").raw(cssClass).raw("\"><span class=\"CHEntry\">"), item);
    html.raw("</span></div>");
  }

  private void link(Html out, Item item) {
    if (item.topic().isPresent()) {
      links.open(out, item.topic().get());
      out.name(item.label()).raw("</a>");
    } else {
      String url = item.url().filter(Markup::isSafeUrl).orElse("");
      if (url.isEmpty()) {
        out.name(item.label());
      } else {
        out.raw("<a href=\"")
            .text(url)
            .raw("\" class=\"external\">")
            .name(item.label())
            .raw("</a>");
      }
    }
  }

  /** Writes the inherited members and the uses, which stand after the body. */
  void after(Outline.Section section) {
    for (Relation relation : section.relations()) {
      if (relation.followsBody()) {
        html.raw("<details class=\"inherited\" data-generated><summary>")
            .text(relation.title())
            .raw("</summary><ul>");
        for (Item member : relation.items()) {
          String anchor = member.anchor();
          link(
              anchor.isEmpty() ? html.raw("<li>") : html.raw("<li id=\"").text(anchor).raw("\">"),
              member);
          SummaryTable.type(html, member).raw("</li>");
        }
        html.raw("</ul></details>\n");
      }
    }
  }
}
