package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A body taken apart into its description and the sections under its headings. */
final class BodyParts {
  private final List<Markup> blocks;

  BodyParts(List<Markup> blocks) {
    this.blocks = blocks;
  }

  static String titleOf(Markup heading) {
    return Markup.plainText(heading.children());
  }

  /** Returns the words that a definition defines. */
  static String termOf(Markup definition) {
    return definition.children().isEmpty() ? "" : titleOf(definition.children().get(0));
  }

  static List<Markup> textOf(Markup definition) {
    return definition
        .children()
        .subList(Math.min(1, definition.children().size()), definition.children().size());
  }

  List<Markup> blocks() {
    return blocks;
  }

  /** Returns the position of a heading, or -1. */
  int indexOf(String title) {
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i).kind() == Kind.HEADING && titleOf(blocks.get(i)).equals(title)) {
        return i;
      }
    }
    return -1;
  }

  private int nextHeading(int from) {
    int at = from;
    while (at < blocks.size() && blocks.get(at).kind() != Kind.HEADING) {
      at++;
    }
    return at;
  }

  List<String> titles() {
    return blocks.stream()
        .filter(block -> block.kind() == Kind.HEADING)
        .map(BodyParts::titleOf)
        .toList();
  }

  /** Returns the blocks under a heading; none if there is no such heading. */
  List<Markup> section(String title) {
    int heading = indexOf(title);
    return heading < 0 ? List.of() : blocks.subList(heading + 1, nextHeading(heading + 1));
  }

  /** Returns the definitions under a heading. */
  List<Markup> definitions(String title) {
    List<Markup> definitions = new ArrayList<>();
    for (Markup block : section(title)) {
      if (block.kind() == Kind.DEFINITION_LIST) {
        definitions.addAll(block.children());
      }
    }
    return definitions;
  }

  /**
   * Returns the blocks before the first section. Headings with a level, as Markdown's have, belong
   * to the description and start no section.
   */
  List<Markup> description() {
    int end = nextHeading(0);
    while (end < blocks.size() && !blocks.get(end).text().isEmpty()) {
      end = nextHeading(end + 1);
    }
    return blocks.subList(0, end);
  }

  /**
   * Returns the part of the description that came from the XML remarks element, or else the part
   * before it.
   */
  List<Markup> description(boolean remarks) {
    List<Markup> all = description();
    int start = 0;
    while (start < all.size() && !all.get(start).anchor().equals(Placeholders.REMARKS)) {
      start++;
    }
    return remarks ? all.subList(start, all.size()) : all.subList(0, start);
  }

  /**
   * Returns a copy with the content of a section replaced. A missing section is inserted before the
   * first of the sections named in {@code later}, or else at the end.
   */
  BodyParts with(String title, List<Markup> content, List<String> later) {
    if (content.isEmpty()) {
      return this;
    }
    List<Markup> changed = new ArrayList<>(blocks);
    int heading = indexOf(title);
    if (heading < 0) {
      heading =
          later.stream()
              .mapToInt(this::indexOf)
              .filter(index -> index >= 0)
              .min()
              .orElse(blocks.size());
      changed.add(heading, MarkupNodes.of(Kind.HEADING, title));
    } else {
      changed.subList(heading + 1, nextHeading(heading + 1)).clear();
    }
    changed.addAll(heading + 1, content);
    return new BodyParts(changed);
  }

  /**
   * Merges the bodies of two comments on the same declaration, without repeating a block that both
   * have.
   */
  List<Markup> joinedWith(BodyParts other) {
    Set<String> said = blocks.stream().map(Markup::toString).collect(Collectors.toSet());
    List<Markup> joined = new ArrayList<>(blocks);
    joined.addAll(
        description().size(),
        other.description().stream().filter(block -> !said.contains(block.toString())).toList());
    BodyParts whole = new BodyParts(joined);
    List<Markup> sections = other.blocks.subList(other.description().size(), other.blocks.size());
    for (int start = 0; start < sections.size(); ) {
      int end = new BodyParts(sections).nextHeading(start + 1);
      List<Markup> fresh =
          sections.subList(start + 1, end).stream()
              .filter(block -> !said.contains(block.toString()))
              .toList();
      int known =
          indexOf(titleOf(sections.get(start))) < 0
              ? -1
              : whole.indexOf(titleOf(sections.get(start)));
      joined.addAll(known < 0 ? List.of(sections.get(start)) : List.of());
      joined.addAll(known < 0 ? joined.size() : whole.nextHeading(known + 1), fresh);
      start = end;
    }
    return joined;
  }
}
