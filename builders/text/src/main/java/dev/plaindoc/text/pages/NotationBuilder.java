package dev.plaindoc.text.pages;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import java.io.IOException;
import java.util.Optional;

/** An output format that is a notation: it writes the common pages, and reads edits back. */
public abstract class NotationBuilder implements OutputBuilder, Notation {
  private final String format;

  /** Names the format. */
  protected NotationBuilder(String format) {
    this.format = format;
  }

  @Override
  public final String format() {
    return format;
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    return new TextBuild(context, this);
  }

  @Override
  public final Optional<PageReader> reader() {
    return Optional.of(new SectionMarkers(this));
  }
}
