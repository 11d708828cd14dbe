package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.languages.java.javadoc.JavadocDialect;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.Entities;
import dev.plaindoc.languages.prose.html.HtmlReader;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page in HTML. Unknown elements are dropped as layout, though a comment shows them. */
public final class HtmlFormat implements GuideFormat {
  private static final Pattern TITLE = Pattern.compile("(?i)<title>([^<]*+)<");

  private static final Pattern UNSHOWN =
      Pattern.compile(
          "(?is)<!doctype[^<>]*+>|<\\?xml[^<>]*+>|<(head|script|style)[ >].*?(?:</\\1>|\\z)");

  @Override
  public String name() {
    return "HTML";
  }

  @Override
  public CommentDialect dialect() {
    return new JavadocDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    String shown = UNSHOWN.matcher(text).replaceAll(part -> part.group().replaceAll("[^\\n]", ""));
    BodyBuilder body = new BodyBuilder();
    new HtmlReader(new NumberedText(shown, 1), body)
        .with((tag, line) -> !TextScans.isHtmlElement(tag.name()))
        .readAll();
    Matcher title = TITLE.matcher(text);
    return GuidePages.titled(
        title.find() ? Entities.decode(TextScans.oneLine(title.group(1))) : "",
        new HeadingAnchors().added(body.finish()),
        dialect());
  }
}
