package dev.plaindoc.pdf;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * One book, {@code documentation.pdf}, with contents, bookmarks, links and an index. A builder of
 * your own can start from it with {@link #begin(BuildContext, Finish)}.
 */
public final class PdfBuilder implements OutputBuilder {
  /** Creates the builder, and loads nothing yet. */
  public PdfBuilder() {}

  @Override
  public String format() {
    return "PDF";
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        BookOptions.PAPER, "A4 (the default), A5, Letter or Legal",
        BookOptions.FONTS, "TrueType files for the text, with commas between; or serif");
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    return begin(context, book -> {});
  }

  /**
   * Starts a book that is changed before it is saved. To choose its chapters, pass only some pages
   * on to the result.
   */
  public Build begin(BuildContext context, Finish finish) throws IOException {
    return new Book(context, finish);
  }

  /** The last step of a book, such as adding a cover or a watermark. */
  public interface Finish {
    /** Changes the whole book, and leaves it open. */
    void apply(PDDocument book) throws IOException;
  }
}
