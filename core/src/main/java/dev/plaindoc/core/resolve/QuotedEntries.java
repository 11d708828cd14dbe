package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Shows a declaration in a guide that asks for it: its signature and summary, with a link to its
 * full entry.
 */
final class QuotedEntries {
  private final TextResolver text;

  QuotedEntries(TextResolver text) {
    this.text = text;
  }

  /** Returns the blocks for a paragraph that may stand for an entry, given its resolved link. */
  List<Markup> expand(Markup paragraph, List<Markup> link) {
    Placeholders.Extent extent = Placeholders.extentOf(paragraph).orElse(null);
    if (extent == null
        || link.size() != 1
        || !(link.get(0).topic().orElse(null) instanceof LinkedTopic linked)) {
      return List.of(
          Markup.of(Kind.PARAGRAPH, link).withLines(paragraph.line(), paragraph.lastLine()));
    }
    TopicShape topic = linked.shape;
    if (extent.compareTo(Placeholders.Extent.MEMBERS) > 0) {
      return topic.file().isCode() ? part(text.comment(topic, 1), extent) : List.of();
    }
    if (extent.compareTo(Placeholders.Extent.SIGNATURE) < 0) {
      List<Markup> rows =
          overloadsOf(linked).stream()
              .map(each -> row(link.get(0).withTopic(each), each.shape))
              .toList();
      return List.of(Markup.of(Kind.DEFINITION_LIST, rows));
    }
    List<Markup> blocks =
        new ArrayList<>(List.of(Markup.of(Kind.PARAGRAPH, List.of(Markup.of(Kind.BOLD, link)))));
    if (!topic.code().isEmpty()) {
      blocks.add(Markup.of(Kind.CODE_BLOCK, topic.code(), topic.file().syntax().name(), List.of()));
    }
    blocks.addAll(summary(topic));
    List<Markup> members =
        extent == Placeholders.Extent.MEMBERS && topic.file().isCode() ? members(topic) : List.of();
    if (!members.isEmpty()) {
      blocks.add(Markup.of(Kind.DEFINITION_LIST, members));
    }
    return blocks;
  }

  /** A title with argument labels may still fit several functions, and then stands for them all. */
  private static List<LinkedTopic> overloadsOf(LinkedTopic topic) {
    TopicShape shape = topic.shape;
    if (!shape.isDeclaration() || !shape.title().endsWith(")")) {
      return List.of(topic);
    }
    List<LinkedTopic> overloads =
        topic.page.linkedTopics().stream()
            .filter(
                other ->
                    other.shape.title().equals(shape.title())
                        && other.shape.symbol().equals(shape.symbol()))
            .toList();
    return overloads.isEmpty() ? List.of(topic) : overloads;
  }

  private static List<Markup> part(DocComment comment, Placeholders.Extent extent) {
    SectionKind kind =
        extent == Placeholders.Extent.PARAMETERS ? SectionKind.PARAMETERS : SectionKind.EXAMPLE;
    List<Markup> blocks =
        extent == Placeholders.Extent.DESCRIPTION
            ? comment.description()
            : comment.sections().stream()
                .filter(section -> section.kind() == kind)
                .flatMap(section -> section.blocks().stream())
                .toList();
    return blocks.stream().map(block -> block.withAnchor("").withLines(0, 0)).toList();
  }

  private List<Markup> members(TopicShape holder) {
    List<Markup> rows = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (TopicShape member : text.model.members(holder)) {
      LinkedTopic shown =
          member.isDeclaration() && member.isVisible() && member.is(Trait.DOCUMENTED)
              ? text.model.shown(member)
              : null;
      if (shown != null && names.add(member.bareName())) {
        rows.add(
            row(
                MarkupNodes.link(String.join(".", member.symbol()), member.bareName())
                    .withTopic(shown),
                member));
      }
    }
    return rows;
  }

  private Markup row(Markup link, TopicShape topic) {
    return MarkupNodes.definition(List.of(link), summary(topic), 0);
  }

  private List<Markup> summary(TopicShape topic) {
    List<Markup> words = text.summary(topic, 0);
    return words.isEmpty() ? List.of() : List.of(Markup.of(Kind.PARAGRAPH, words));
  }

  /** Returns blocks in which the entries that stand next to each other are one list. */
  static List<Markup> joined(List<Markup> blocks) {
    List<Markup> joined = new ArrayList<>();
    for (int from = 0; from < blocks.size(); ) {
      int to = from + 1;
      while (to < blocks.size() && isEntries(blocks.get(from)) && isEntries(blocks.get(to))) {
        to++;
      }
      joined.add(
          to == from + 1
              ? blocks.get(from)
              : blocks
                  .get(from)
                  .withChildren(
                      blocks.subList(from, to).stream()
                          .flatMap(list -> list.children().stream())
                          .toList()));
      from = to;
    }
    return joined;
  }

  private static boolean isEntries(Markup block) {
    return block.kind() == Kind.DEFINITION_LIST && block.line() == 0;
  }
}
