package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.util.Map;

/** Describes pages for a template's list, each with its first sentence. */
final class PageList {
  private final Html html = new Html(256);
  private final PageLinks links;
  private final MarkupWriter markup;

  PageList(BuildContext context, PageLinks links) {
    this.links = links;
    markup = new MarkupWriter(context, html, links);
  }

  Map<String, Object> item(Page page, String title) {
    markup.summary(page.topics().get(0).summary());
    return Map.of("url", links.toPage(page.address()), "title", title, "summary", html.take());
  }

  void copyPictures() throws IOException {
    markup.copyPictures();
  }
}
