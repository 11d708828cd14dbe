package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.cpp.doxygen.DoxygenDialect;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.manual.ManualFinder;
import dev.plaindoc.languages.prose.directive.PageState;
import dev.plaindoc.languages.prose.extended.ExtendedMarkdown;
import dev.plaindoc.languages.prose.markdown.FrontMatter;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import dev.plaindoc.languages.prose.tags.DoxygenOptions;
import dev.plaindoc.languages.prose.tags.MarkdownDialect;
import dev.plaindoc.languages.swift.docc.CatalogPages;
import dev.plaindoc.languages.swift.docc.SymbolLinks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page in Markdown. In a project that has a Doxyfile, Doxygen's commands work in it too. */
public final class MarkdownFormat implements GuideFormat {
  private static final Pattern MAIN_PAGE = Pattern.compile("\\{#(?:mainpage|index)}");

  private final ManualFinder manuals = new ManualFinder();

  @Override
  public String name() {
    return "Markdown";
  }

  @Override
  public CommentDialect dialect() {
    return new MarkdownDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    Manual manual = manuals.around(context);
    return manual.isFor(Generator.NONE) && DoxygenOptions.of(context).hasDoxyfile()
        ? withCommands(text, context)
        : page(text, false, manual, context);
  }

  /** Reads a page in Markdown or MDX. */
  static Description page(String text, boolean mdx, Manual manual, CommentContext context) {
    CommentDialect dialect = new MarkdownDialect();
    if (!manual.isPage(context.fileName())) {
      return Description.of(dialect, List.of());
    }
    PageState page = new PageState(manual, context);
    boolean docc = manual.isFor(Generator.DOCC);
    List<Markup> blocks =
        ExtendedMarkdown.page(
            FrontMatter.blanked(text), mdx, docc ? new SymbolLinks() : null, page);
    return GuidePages.inManual(
        docc ? CatalogPages.arrange(blocks, context.fileName()) : blocks,
        context.fileName(),
        FrontMatter.values(text),
        page,
        dialect);
  }

  private static Description withCommands(String text, CommentContext context) {
    Description first = new DoxygenDialect().readPage(FrontMatter.blanked(text), context);
    List<Markup> blocks = new ArrayList<>();
    for (Description part : Stream.concat(Stream.of(first), first.others().stream()).toList()) {
      GroupingTags own = part.structure();
      if (!own.title().isEmpty()) {
        List<Markup> words =
            List.of(MarkupNodes.anchor(own.id()).withTarget(own.id()), Markup.ofText(own.title()));
        int line =
            part.comment().blocks().isEmpty()
                ? 1
                : Math.max(1, part.comment().blocks().get(0).line() - 1);
        blocks.add(
            Markup.of(Kind.HEADING, blocks.isEmpty() ? "1" : "2", "", words).withLines(line, line));
      }
      blocks.addAll(part.comment().blocks());
    }
    GroupingTags tags = first.structure();
    boolean main = tags.defines() == GroupingTags.Part.NONE && MAIN_PAGE.matcher(text).find();
    BodySections page = new BodySections();
    page.describe(new HeadingAnchors().added(blocks));
    page.structure(
        new GroupingTags(
            main ? GroupingTags.Part.MAIN_PAGE : tags.defines(),
            main ? "index" : tags.id(),
            FrontMatter.values(text).getOrDefault("title", ""),
            tags.groups(),
            "",
            tags.subpages(),
            List.of(),
            List.of()));
    return page.finish(first.dialect());
  }
}
