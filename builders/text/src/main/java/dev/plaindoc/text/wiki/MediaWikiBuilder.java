package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.NotationBuilder;
import dev.plaindoc.text.pages.Pictures;
import java.util.List;

/** Pages for MediaWiki, each in a file that is named by its title. */
public final class MediaWikiBuilder extends NotationBuilder {
  static final String HOME = "Main_Page";

  /** Creates the builder. */
  public MediaWikiBuilder() {
    super("MediaWiki");
  }

  @Override
  public String frontPage() {
    return HOME;
  }

  @Override
  public String path(String address) {
    return WikiText.name(address) + ".wiki";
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
