package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the blocks of one page. A link with no topic leads to the address in its target. */
public interface BlockWriter {
  /** Returns a heading of plain text that links can lead to, unless the anchor is empty. */
  String title(int level, String anchor, String text);

  /** Returns blocks, with their headings at a level or below. */
  String blocks(List<Markup> blocks, int level);

  /** Returns a drawing of types and their parents, or nothing if the notation has none. */
  default String diagram(Map<Outline.Item, List<Outline.Item>> parents) {
    return "";
  }

  /** Returns folded blocks for a format that cannot fold: all of them, the first in bold. */
  static List<Markup> unfolded(Markup details) {
    List<Markup> blocks = new ArrayList<>(details.children());
    if (!blocks.isEmpty()) {
      blocks.set(
          0,
          details.kind() == Markup.Kind.TAB ? blocks.get(0) : GeneratedMarkup.bold(blocks.get(0)));
    }
    return blocks;
  }

  /** Returns the level of a heading: the least given, or a deeper one that its author chose. */
  static int level(Markup heading, int least) {
    return Math.max(least, ((Markup.Heading) heading).level());
  }
}
