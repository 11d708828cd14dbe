package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.NodeRewriter;
import dev.plaindoc.languages.prose.directive.PageState;
import dev.plaindoc.languages.prose.directive.Roles;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finishes a guide: its title, and the address, links and anchors that its generator gives it. */
final class GuidePages {
  private GuidePages() {}

  /** Returns a page with the title that it states apart from its headings, which may be empty. */
  static Description titled(String title, List<Markup> blocks, CommentDialect dialect) {
    return at("", title, blocks, dialect);
  }

  /** Returns a page of a manual, with its generator's address, links and anchors. */
  static Description inManual(
      List<Markup> blocks,
      String fileName,
      Map<String, String> stated,
      PageState page,
      CommentDialect dialect) {
    Manual manual = page.manual();
    String address = manual.address(fileName, stated);
    List<Markup> linked = new ManualLinks(page, address).apply(blocks);
    List<Markup> named =
        new ArrayList<>(
            NodeRewriter.replace(
                linked, Kind.HEADING, heading -> List.of(named(heading, fileName, manual))));
    if (manual.isFor(Generator.DOCFX) && stated.containsKey("uid")) {
      label(stated.get("uid"), named);
    }
    String title = TextValues.firstOf(stated.getOrDefault("title", ""), manual.title(fileName));
    List<Markup> anchored = new HeadingAnchors().added(named);
    return at(
        address,
        title,
        manual.isFor(Generator.SPHINX) && !manual.text("smartquotes").equals("false")
            ? withDashes(anchored)
            : anchored,
        dialect);
  }

  /** Sphinx sets two or three hyphens between words as a dash. */
  private static List<Markup> withDashes(List<Markup> nodes) {
    return nodes.stream()
        .map(
            node ->
                node.kind() == Kind.TEXT
                    ? Markup.ofText(
                        node.text().replace(" --- ", " \u2014 ").replace(" -- ", " \u2013 "))
                    : node.kind() == Kind.CODE
                        ? node
                        : node.withChildren(withDashes(node.children())))
        .toList();
  }

  /** Puts a label at the top of a page. */
  static void label(String name, List<Markup> blocks) {
    blocks.add(
        0,
        Markup.of(Kind.PARAGRAPH, List.of(MarkupNodes.anchor(name).withTarget(name)))
            .withLines(1, 1));
  }

  /** Gives a heading its generator's anchor too, which in some manuals is a label for all pages. */
  private static Markup named(Markup heading, String fileName, Manual manual) {
    String title = Markup.plainText(heading.children()).strip();
    List<Markup> children = new ArrayList<>(heading.children());
    manual
        .anchor(title)
        .filter(anchor -> manual.isFor(Generator.MKDOCS) || !anchor.equals(MarkupNodes.slug(title)))
        .ifPresent(
            anchor ->
                children.add(
                    0,
                    MarkupNodes.anchor(anchor)
                        .withTarget(manual.isFor(Generator.MKDOCS) ? anchor : "")));
    if (manual.texts("extensions").contains("sphinx.ext.autosectionlabel")) {
      String page =
          manual.text("autosectionlabel_prefix_document").equals("true")
              ? manual.folder() + fileName.replaceFirst("\\.\\w+$", ":")
              : "";
      children.add(
          0, MarkupNodes.anchor(MarkupNodes.slug(title)).withTarget(Roles.label(page + title)));
    }
    return heading.withChildren(children);
  }

  private static Description at(
      String address, String title, List<Markup> blocks, CommentDialect dialect) {
    BodySections page = new BodySections();
    page.describe(blocks);
    page.structure(
        new GroupingTags(
            GroupingTags.Part.NONE,
            address,
            title,
            List.of(),
            "",
            List.of(),
            List.of(),
            List.of()));
    return page.finish(dialect);
  }
}
