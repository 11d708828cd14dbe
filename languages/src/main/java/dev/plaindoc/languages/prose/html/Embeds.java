package dev.plaindoc.languages.prose.html;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.References;
import java.util.regex.Pattern;

/**
 * Reads the HTML of a site, where an unknown element is layout and not text. What is embedded from
 * elsewhere becomes a link.
 */
public final class Embeds {
  private static final Pattern UNSHOWN =
      Pattern.compile("(?is)<(script|style|svg)[ >\\n].*?(?:</\\1>|\\z)");

  private Embeds() {}

  /** Returns HTML without its scripts, styles and drawings, but with their line breaks. */
  public static String withoutCode(String html) {
    return UNSHOWN.matcher(html).replaceAll(part -> part.group().replaceAll("[^\\n]", ""));
  }

  /** Returns the extension for a body. */
  public static HtmlReader.Extension in(BodyBuilder body) {
    return (tag, line) -> {
      if (tag.name().matches("iframe|video|audio|embed")
          && References.isAbsolute(tag.attribute("src"))) {
        String title = tag.attribute("title");
        body.add(
            MarkupNodes.url(tag.attribute("src"), title.isEmpty() ? tag.attribute("src") : title));
      }
      return tag.name()
          .matches(
              "iframe|video|audio|embed|object|main|nav|header|footer|article|aside|button|label|form|input|link|meta|template|html|body");
    };
  }
}
