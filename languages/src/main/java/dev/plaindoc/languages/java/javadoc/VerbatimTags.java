package dev.plaindoc.languages.java.javadoc;

import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.write.HtmlWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites Javadoc's {@code code} and {@code literal} tags, in which an entity would show as typed.
 */
final class VerbatimTags {
  private static final Pattern START = Pattern.compile("\\{@(code|literal)(?: |(?=\\s))");

  private VerbatimTags() {}

  /** Returns a text in which the tags that hold a symbol are HTML that shows the same. */
  static String asHtml(String text, String symbol) {
    StringBuilder html = new StringBuilder();
    Matcher tag = START.matcher(text);
    int done = 0;
    while (done < text.length() && tag.find(done)) {
      int close = TextScans.closing(text, tag.end(), '{', '}');
      int end = Math.min(text.length(), close + 1);
      String content = text.substring(tag.end(), close);
      if (content.contains(symbol)) {
        String escaped = HtmlWriter.escape(content).replace("@", "&#64;");
        html.append(text, done, tag.start());
        html.append(tag.group(1).equals("code") ? "<code>" + escaped + "</code>" : escaped);
      } else {
        html.append(text, done, end);
      }
      done = end;
    }
    return html.append(text, done, text.length()).toString();
  }
}
