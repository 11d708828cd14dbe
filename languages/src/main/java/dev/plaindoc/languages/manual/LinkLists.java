package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a table of contents that is written in Markdown, as nested lists of links under headings.
 */
final class LinkLists {
  private LinkLists() {}

  static List<Guide> read(RepositoryFolder folder, String file) {
    List<Guide> guides = new ArrayList<>();
    List<Guide> part = new ArrayList<>();
    String title = "";
    for (Markup block : folder.read(file).map(MarkdownReader::plain).orElse(List.of())) {
      if (block.kind() == Kind.HEADING && links(block).isEmpty()) {
        guides.addAll(Contents.entry(title, folder, List.of(), List.copyOf(part)));
        part.clear();
        // The first heading is the title of the table itself.
        title = block.line() == 1 ? "" : Markup.plainText(block.children());
      } else {
        part.addAll(guides(block, folder));
      }
    }
    guides.addAll(Contents.entry(title, folder, List.of(), part));
    return guides;
  }

  private static List<Guide> guides(Markup block, RepositoryFolder folder) {
    List<Markup> children = block.children();
    if (block.kind() == Kind.PARAGRAPH || block.kind() == Kind.HEADING) {
      return links(block).stream()
          .flatMap(
              link ->
                  Contents.entry(
                      Markup.plainText(link.children()),
                      folder,
                      Contents.filesOf(link.target()),
                      List.of())
                      .stream())
          .toList();
    }
    boolean titled =
        block.kind() == Kind.ITEM
            && children.size() > 1
            && children.get(0).kind() == Kind.PARAGRAPH;
    List<Guide> inner =
        children.stream()
            .skip(titled ? 1 : 0)
            .flatMap(child -> guides(child, folder).stream())
            .toList();
    return !titled
        ? inner
        : Contents.entry(
            Markup.plainText(children.subList(0, 1)),
            folder,
            links(children.get(0)).stream()
                .flatMap(link -> Contents.filesOf(link.target()).stream())
                .toList(),
            inner);
  }

  private static List<Markup> links(Markup node) {
    return node.kind() == Kind.URL
        ? List.of(node)
        : node.children().stream().flatMap(child -> links(child).stream()).toList();
  }
}
