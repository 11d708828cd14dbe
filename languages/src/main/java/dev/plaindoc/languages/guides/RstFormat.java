package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.languages.manual.ManualFinder;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.directive.PageState;
import dev.plaindoc.languages.prose.rst.RstBlocks;
import dev.plaindoc.languages.prose.rst.RstDocument;
import dev.plaindoc.languages.python.docstring.DocstringDialect;
import java.util.Map;
import java.util.regex.Pattern;

/** A page in reStructuredText. */
public final class RstFormat implements GuideFormat {
  private static final int TAB_WIDTH = 8;
  private static final Pattern FIELDS =
      Pattern.compile(
          "\\A\\s*+(?::(?:orphan|tocdepth|nosearch|no-search|nocomments|hide-toc):.*+\\n)++");

  private final ManualFinder manuals = new ManualFinder();

  @Override
  public String name() {
    return "reStructuredText";
  }

  @Override
  public CommentDialect dialect() {
    return new DocstringDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    PageState page = new PageState(manuals.around(context), context);
    Lines lines =
        Lines.of(page.manual().isPage(context.fileName()) ? withoutFields(text) : "", TAB_WIDTH);
    return GuidePages.inManual(
        RstBlocks.read(lines, new RstDocument(lines, page)),
        context.fileName(),
        Map.of(),
        page,
        dialect());
  }

  /** Sphinx does not show the fields at the very top, which are settings of the page. */
  private static String withoutFields(String text) {
    return FIELDS.matcher(text).replaceFirst(fields -> fields.group().replaceAll("[^\\n]", ""));
  }
}
