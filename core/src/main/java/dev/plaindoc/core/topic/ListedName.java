package dev.plaindoc.core.topic;

import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A name that the text of a type or a module puts under a heading, to arrange its page, as DocC's
 * Topics do.
 */
public record ListedName(String heading, String name) {
  /** Returns the names that some blocks arrange, in order. */
  public static List<ListedName> in(List<Markup> blocks) {
    List<ListedName> names = List.of();
    Markup heading = null;
    for (int i = 0; i < blocks.size(); i++) {
      Markup block = blocks.get(i);
      heading = block.kind() == Kind.HEADING ? block : heading;
      if (heading != null && arranges(block)) {
        names = names.isEmpty() ? new ArrayList<>() : names;
        names.add(new ListedName(Markup.plainText(heading.children()).strip(), nameIn(block)));
      }
    }
    return names;
  }

  private static boolean arranges(Markup block) {
    return block.kind() == Kind.PARAGRAPH
        && block.text().equals(Placeholders.Extent.ARRANGED.name());
  }

  private static String nameIn(Markup entry) {
    return entry.children().get(0).target();
  }

  /**
   * Returns whether a listed name is that of a member. It may lack its labels, or have its type.
   */
  public static boolean names(String listed, String owner, String title, String bareName) {
    String name = listed.startsWith(owner + ".") ? listed.substring(owner.length() + 1) : listed;
    return name.equals(title) || name.equals(bareName);
  }

  /** Returns blocks without the entries that the page has in its own groups, and their headings. */
  public static List<Markup> without(List<Markup> blocks, Predicate<String> onPage) {
    List<Markup> kept = new ArrayList<>();
    // The level of the heading that starts the kept text after the current block.
    int following = 1;
    boolean emptied = false;
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Markup block = blocks.get(i);
      int level = block instanceof Markup.Heading heading ? heading.level() : Integer.MAX_VALUE;
      if ((arranges(block) && onPage.test(nameIn(block)))
          || (emptied && level < Integer.MAX_VALUE && following <= Math.max(level, 2))) {
        emptied = true;
      } else {
        kept.add(0, block);
        following = level;
        emptied = false;
      }
    }
    return kept;
  }
}
