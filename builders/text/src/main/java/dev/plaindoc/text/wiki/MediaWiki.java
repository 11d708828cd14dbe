package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.Notation;
import dev.plaindoc.text.pages.Pictures;
import java.util.List;

/** The notation of MediaWiki. */
public final class MediaWiki implements Notation {
  @Override
  public String frontPage() {
    return "Main_Page";
  }

  @Override
  public String path(String address) {
    return WikiText.name(address) + ".wiki";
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
    return new MediaWikiBlocks(address, pictures);
  }

  @Override
  public List<Markup> parse(String text) {
    return new MediaWikiReader(text).read();
  }
}
