package dev.plaindoc.text.wiki;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.text.pages.Sections;
import dev.plaindoc.text.pages.TextBuild;
import java.util.Optional;

/** Pages for MediaWiki, each in a file that is named by its title. */
public final class MediaWikiBuilder implements OutputBuilder {
  /** Creates the builder. */
  public MediaWikiBuilder() {}

  @Override
  public String format() {
    return "MediaWiki";
  }

  @Override
  public Build begin(BuildContext context) {
    return new TextBuild(context, new MediaWiki());
  }

  @Override
  public Optional<PageReader> reader() {
    return Optional.of(new Sections(new MediaWiki()));
  }
}
