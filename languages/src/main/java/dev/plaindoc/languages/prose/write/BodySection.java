package dev.plaindoc.languages.prose.write;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a body from one heading up to the next.
 *
 * @param blocks all of them, with the heading if there is one
 */
public record BodySection(List<Markup> blocks) {
  /**
   * A part of a section that gets a tag of its own.
   *
   * @param term the name that it defines, if it is a definition
   */
  public record Entry(@Nullable String term, List<Markup> blocks) {}

  /** Cuts a body before each heading. */
  public static List<BodySection> split(List<Markup> body) {
    List<BodySection> sections = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= body.size(); end++) {
      if (end == body.size() || body.get(end).kind() == Kind.HEADING) {
        sections.add(new BodySection(body.subList(start, end)));
        start = end;
      }
    }
    return sections;
  }

  /** Returns whether the section starts with a heading. */
  public boolean isHeaded() {
    return blocks.get(0).kind() == Kind.HEADING;
  }

  /** Returns the words of the heading, or an empty string. */
  public String heading() {
    return isHeaded() ? Markup.plainText(blocks.get(0).children()) : "";
  }

  /** Returns the blocks under the heading. */
  public List<Markup> content() {
    return blocks.subList(isHeaded() ? 1 : 0, blocks.size());
  }

  /** Returns the content by definition or item. Text after one of them belongs to it. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Markup block : content()) {
      if (block.kind() == Kind.DEFINITION_LIST
          || (entries.isEmpty() && block.kind() == Kind.BULLET_LIST)) {
        block.children().forEach(item -> entries.add(entry(item.children())));
      } else if (entries.isEmpty()) {
        entries.add(entry(List.of(block)));
      } else {
        entries.get(entries.size() - 1).blocks().add(block);
      }
    }
    return entries;
  }

  private static Entry entry(List<Markup> parts) {
    boolean named = !parts.isEmpty() && parts.get(0).kind() == Kind.TERM;
    return new Entry(
        named ? Markup.plainText(parts.get(0).children()) : null,
        new ArrayList<>(parts.subList(named ? 1 : 0, parts.size())));
  }
}
