package dev.plaindoc.pdf;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import java.io.IOException;

/** One book, {@code documentation.pdf}, with contents, bookmarks, links and an index. */
public final class PdfBuilder implements OutputBuilder {
  /** Creates the builder, and loads nothing yet. */
  public PdfBuilder() {}

  @Override
  public String format() {
    return "PDF";
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    return new Book(context);
  }
}
