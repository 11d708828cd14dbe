package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.Notation;
import java.util.List;

/**
 * Markdown that stands beside the pages of a site. As the proposal of {@code llms.txt} has it, the
 * twin of {@code Till.html} is {@code Till.html.md}.
 *
 * @param extension that of the site's own pages
 */
record MarkdownTwins(String extension) implements Notation {
  @Override
  public String frontPage() {
    return "index";
  }

  /** Indexes have no twins, since {@code llms.txt} does their work. */
  @Override
  public String path(String address) {
    return address + extension + (address.startsWith("index/") ? "" : ".md");
  }

  @Override
  public boolean isTwin() {
    return true;
  }

  @Override
  public BlockWriter writer(String address, MediaFiles pictures) {
    return new MarkdownBlockWriter(new MarkdownPage(this, address, pictures));
  }

  @Override
  public List<Markup> parse(String text) {
    return EditedSectionReader.parse(text);
  }
}
