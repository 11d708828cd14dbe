package dev.plaindoc.core.comment.dialect;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.CommentContext;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.GroupingTags;
import dev.plaindoc.core.comment.Placement;
import dev.plaindoc.core.comment.dialect.body.BodyBuilder;
import dev.plaindoc.core.comment.dialect.body.MarkupNodes;
import dev.plaindoc.core.comment.dialect.body.NumberedText;
import dev.plaindoc.core.comment.dialect.body.TextScans;
import dev.plaindoc.core.comment.dialect.docstring.DocstringDialect;
import dev.plaindoc.core.comment.dialect.html.Entities;
import dev.plaindoc.core.comment.dialect.html.HtmlReader;
import dev.plaindoc.core.comment.dialect.markdown.FrontMatter;
import dev.plaindoc.core.comment.dialect.markdown.HeadingAnchors;
import dev.plaindoc.core.comment.dialect.markdown.MarkdownReader;
import dev.plaindoc.core.comment.dialect.tags.DoxygenDialect;
import dev.plaindoc.core.comment.dialect.tags.JavadocDialect;
import dev.plaindoc.core.comment.dialect.tags.MarkdownDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads guides: files of prose in Markdown, reStructuredText or HTML. */
public final class GuideReader {
  private static final int TAB_WIDTH = 8;
  private static final Pattern TITLE = Pattern.compile("(?i)<title>([^<]*+)<");
  private static final Pattern UNSHOWN =
      Pattern.compile(
          "(?is)<!doctype[^<>]*+>|<\\?xml[^<>]*+>|<(head|script|style)[ >].*?(?:</\\1>|\\z)");

  private static final Pattern MAIN_PAGE = Pattern.compile("\\{#(?:mainpage|index)}");

  private GuideReader() {}

  /**
   * Returns the blocks of a page. A heading node's text is its level, and its first child is an
   * anchor.
   */
  public static List<Markup> blocks(Language.Content content, String text) {
    return switch (content) {
      case RESTRUCTURED_TEXT -> DocstringDialect.page(CommentText.whole(text, TAB_WIDTH).lines());
      case HTML -> html(text);
      default -> MarkdownReader.blocks(text, 1);
    };
  }

  /**
   * Like {@link #blocks}, but with Doxygen's commands in the Markdown of a project that has them.
   */
  public static Description read(Language.Content content, String text, CommentContext context) {
    if (content != Language.Content.MARKDOWN || !context.doxygen().stated()) {
      return Description.of(dialect(content), blocks(content, text));
    }
    Description first = new DoxygenDialect().readPage(FrontMatter.blanked(text), context);
    List<Markup> blocks = new ArrayList<>();
    GroupingTags structure = first.structure();
    for (Description part : Stream.concat(Stream.of(first), first.others().stream()).toList()) {
      GroupingTags own = part.structure();
      if (!own.title().isEmpty()) {
        List<Markup> words =
            List.of(MarkupNodes.anchor(own.id()).withTarget(own.id()), Markup.ofText(own.title()));
        int line = part.body().isEmpty() ? 1 : Math.max(1, part.body().get(0).line() - 1);
        blocks.add(
            Markup.of(Markup.Kind.HEADING, blocks.isEmpty() ? "1" : "2", "", words)
                .withLines(line, line));
      }
      blocks.addAll(part.body());
    }
    boolean main = structure.defines() == GroupingTags.Part.NONE && MAIN_PAGE.matcher(text).find();
    return new Description(
        first.dialect(),
        new HeadingAnchors().added(blocks),
        Set.of(),
        null,
        false,
        null,
        Placement.NONE,
        main
            ? new GroupingTags(
                GroupingTags.Part.MAIN_PAGE,
                "index",
                "",
                structure.groups(),
                "",
                structure.subpages(),
                List.of())
            : structure,
        List.of());
  }

  /** Returns the title that a page states apart from its headings, or an empty string. */
  public static String title(Language.Content content, String text) {
    Matcher title = TITLE.matcher(text);
    return content != Language.Content.HTML
        ? FrontMatter.title(text)
        : title.find() ? Entities.decode(TextScans.oneLine(title.group(1))) : "";
  }

  /** Returns the dialect in which a page is edited. */
  public static String dialect(Language.Content content) {
    return switch (content) {
      case RESTRUCTURED_TEXT -> new DocstringDialect().name();
      case HTML -> JavadocDialect.NAME;
      default -> MarkdownDialect.NAME;
    };
  }

  /**
   * Reads an HTML page. Unknown elements are dropped as layout; in a comment they would be kept as
   * text.
   */
  private static List<Markup> html(String text) {
    String shown = UNSHOWN.matcher(text).replaceAll(part -> part.group().replaceAll("[^\\n]", ""));
    BodyBuilder body = new BodyBuilder();
    new HtmlReader(new NumberedText(shown, 1), body)
        .with((tag, line) -> !TextScans.isHtmlElement(tag.name()))
        .readAll();
    return new HeadingAnchors().added(body.finish());
  }
}
