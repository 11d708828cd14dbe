package dev.plaindoc.pdf;

import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.pdf.font.Fonts;
import dev.plaindoc.pdf.font.ProjectFonts;
import dev.plaindoc.pdf.layout.Paper;
import dev.plaindoc.pdf.layout.Paragraph;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * The resources that all parts of one book share: the document, paper size, fonts and images.
 * Thread-safe.
 */
record BookResources(
    BuildContext context, PDDocument document, Paper paper, Fonts fonts, EmbeddedImages images) {
  static BookResources of(BuildContext context) throws IOException {
    BookOptions options = new BookOptions(context);
    PDRectangle size = options.paper();
    PDDocument document = new PDDocument();
    return new BookResources(
        context,
        document,
        new Paper(size.getWidth(), size.getHeight()),
        ProjectFonts.of(context, options.isSerif(), options.fontFiles()),
        new EmbeddedImages(context, document));
  }

  String title() {
    return context.site().title().orElse("Documentation");
  }

  /** Starts a paragraph that belongs to no source file. */
  Paragraph paragraph() {
    return new Paragraph(fonts, "");
  }
}
