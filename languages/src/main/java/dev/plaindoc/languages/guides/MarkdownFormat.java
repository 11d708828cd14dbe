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
import dev.plaindoc.languages.prose.markdown.FrontMatter;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import dev.plaindoc.languages.prose.tags.DoxygenOptions;
import dev.plaindoc.languages.prose.tags.MarkdownDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page in Markdown. In a project that has a Doxyfile, Doxygen's commands work in it too. */
public final class MarkdownFormat implements GuideFormat {
  private static final Pattern MAIN_PAGE = Pattern.compile("\\{#(?:mainpage|index)}");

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
    return DoxygenOptions.of(context).stated()
        ? withCommands(text, context)
        : Pages.titled(FrontMatter.title(text), MarkdownReader.blocks(text, 1), dialect());
  }

  private static Description withCommands(String text, CommentContext context) {
    Description first = new DoxygenDialect().readPage(FrontMatter.blanked(text), context);
    List<Markup> blocks = new ArrayList<>();
    for (Description part : Stream.concat(Stream.of(first), first.others().stream()).toList()) {
      GroupingTags own = part.structure();
      if (!own.title().isEmpty()) {
        List<Markup> words =
            List.of(MarkupNodes.anchor(own.id()).withTarget(own.id()), Markup.ofText(own.title()));
        int line = part.body().isEmpty() ? 1 : Math.max(1, part.body().get(0).line() - 1);
        blocks.add(
            Markup.of(Kind.HEADING, blocks.isEmpty() ? "1" : "2", "", words).withLines(line, line));
      }
      blocks.addAll(part.body());
    }
    GroupingTags tags = first.structure();
    boolean main = tags.defines() == GroupingTags.Part.NONE && MAIN_PAGE.matcher(text).find();
    BodySections page = new BodySections();
    page.describe(new HeadingAnchors().added(blocks));
    page.structure(
        new GroupingTags(
            main ? GroupingTags.Part.MAIN_PAGE : tags.defines(),
            main ? "index" : tags.id(),
            FrontMatter.title(text),
            tags.groups(),
            "",
            tags.subpages(),
            List.of()));
    return page.finish(first.dialect());
  }
}
