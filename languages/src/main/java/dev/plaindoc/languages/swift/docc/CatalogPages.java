package dev.plaindoc.languages.swift.docc;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.comment.Placeholders.Extent;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.NodeRewriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a page in a DocC catalog means beyond its Markdown. */
public final class CatalogPages {
  private CatalogPages() {}

  /**
   * Returns a page with its labels and Topics. An article is labelled with the name of its file. An
   * extension file, whose title is a link, describes that declaration, and names others as seen
   * from there.
   */
  public static List<Markup> arrange(List<Markup> blocks, String fileName) {
    List<Markup> arranged = new ArrayList<>();
    String scope = "";

    for (Markup block : blocks) {
      List<Markup> words = block.children();
      if (arranged.isEmpty() && block.kind() == Kind.HEADING) {
        boolean extension = words.size() == 1 && words.get(0).kind() == Kind.LINK;
        // The first name is that of the module.
        scope = extension ? words.get(0).target().replaceFirst("^[^.]*+\\.(?=.)", "") : "";
        String label =
            extension ? Placeholders.labelOfObject(scope) : fileName.replaceFirst("\\.\\w+$", "");
        arranged.add(
            block.withChildren(
                List.of(
                    MarkupNodes.anchor(label).withTarget(label),
                    Markup.ofText(extension ? scope : Markup.plainText(words)))));
        continue;
      }
      arranged.add(block);
    }
    String within = scope.replaceFirst("\\(.*", "");
    return NodeRewriter.replace(
        withTopics(arranged),
        Kind.LINK,
        link ->
            List.of(
                Placeholders.mayBeLabel(link) || link.children().get(0).kind() == Kind.TEXT
                    ? Placeholders.orLabel(link)
                    : Placeholders.inScope(link, within)));
  }

  /** Returns the blocks of a page or a comment, with an entry for each link among its Topics. */
  static List<Markup> withTopics(List<Markup> blocks) {
    List<Markup> listed = new ArrayList<>();
    String part = "";
    for (Markup block : blocks) {
      if (block instanceof Markup.Heading heading && heading.level() <= 2) {
        part = Markup.plainText(block.children());
      }
      listed.addAll(
          block.kind() == Kind.BULLET_LIST && part.matches("Topics|See Also")
              ? entries(block, part.equals("Topics") ? Extent.ARRANGED : Extent.SUMMARY)
              : List.of(block));
    }
    return listed;
  }

  /**
   * Returns an entry for each name in a list of links, or else the list. The hashes that tell
   * overloads apart come from the compiler, so one entry stands for all of them.
   */
  private static List<Markup> entries(Markup list, Extent extent) {
    Map<String, Markup> entries = new LinkedHashMap<>();
    for (Markup item : list.children()) {
      List<Markup> words =
          item.children().size() == 1 ? item.children().get(0).children() : List.of();
      if (words.size() != 1 || words.get(0).kind() != Kind.LINK) {
        return List.of(list);
      }
      entries.putIfAbsent(
          words.get(0).target(),
          Placeholders.entry(words.get(0), extent).withLines(item.line(), item.lastLine()));
    }
    return List.copyOf(entries.values());
  }
}
