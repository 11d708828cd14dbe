package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.NotationBuilder;
import java.util.List;

/** Pages for MoinMoin, each in a file that is named by its title. */
public final class MoinMoinBuilder extends NotationBuilder {
  static final String HOME = "FrontPage";

  /** Creates the builder. */
  public MoinMoinBuilder() {
    super("MoinMoin");
  }

  @Override
  public String frontPage() {
    return HOME;
  }

  @Override
  public String path(String address) {
    return WikiText.name(address) + ".moin";
  }

  @Override
  public String commentStart() {
    return "## ";
  }

  @Override
  public String commentEnd() {
    return "";
  }

  @Override
  public BlockWriter writer(String address, MediaFiles pictures) {
    return new MoinBlocks(address, pictures);
  }

  @Override
  public List<Markup> parse(String text) {
    return new MoinReader(text).read();
  }
}
