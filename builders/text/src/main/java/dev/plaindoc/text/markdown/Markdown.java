package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.Notation;
import dev.plaindoc.text.pages.Pictures;
import java.util.List;

/** The notation of GitHub. */
public final class Markdown implements Notation {
  @Override
  public String frontPage() {
    return "README";
  }

  @Override
  public String path(String address) {
    return address + ".md";
  }

  @Override
  public String commentStart() {
    return "<!-- ";
  }

  @Override
  public String commentEnd() {
    return " -->";
  }

  @Override
  public BlockWriter writer(String address, Pictures pictures) {
    return new MarkdownBlocks(address, pictures);
  }

  @Override
  public List<Markup> parse(String text) {
    return MarkdownReader.parse(text);
  }
}
