package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;

/** What tooltips and search results show of the topics of some pages. */
final class TopicDetails {
  private static final int LONGEST = 320;

  private final DataScript script;

  /** The file is a list of {@code [address, anchor, prototype, summary, anchor, ...]}. */
  TopicDetails(String name) {
    script = new DataScript(name).raw("[[");
  }

  void startPage(Page page) {
    script.raw("],\n[").string(page.address());
  }

  void add(ResolvedTopic topic) {
    String prototype = topic.prototype().map(Prototype::text).orElse("");
    String summary = Markup.plainText(topic.summary());
    if (!prototype.isEmpty() || !summary.isEmpty()) {
      script
          .next()
          .string(topic.anchor())
          .next()
          .string(shorten(prototype))
          .next()
          .string(shorten(summary));
    }
  }

  void write(BuildContext context) throws IOException {
    script.raw("]]").write(context);
  }

  private static String shorten(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(LONGEST)) ? LONGEST - 1 : LONGEST)
        + "\u2026";
  }
}
