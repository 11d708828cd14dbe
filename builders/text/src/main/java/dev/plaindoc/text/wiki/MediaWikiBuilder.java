package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.NotationBuilder;
import java.util.List;

/** Pages for MediaWiki, each in a file that is named by its title. */
public final class MediaWikiBuilder extends NotationBuilder {
  private final MediaWikiTarget target;

  /** Creates the builder. */
  public MediaWikiBuilder() {
    this(MediaWikiTarget.FILES);
  }

  /** Creates a builder for one wiki. */
  public MediaWikiBuilder(MediaWikiTarget target) {
    super("MediaWiki");
    this.target = target;
  }

  @Override
  public String frontPage() {
    return target.home();
  }

  @Override
  public String path(String address) {
    return target.title(WikiText.name(address)) + ".wiki";
  }

  @Override
  public BlockWriter writer(String address, MediaFiles pictures) {
    return new MediaWikiBlocks(address, pictures, target);
  }

  @Override
  public List<Markup> parse(String text) {
    return new MediaWikiReader(text).read();
  }
}
