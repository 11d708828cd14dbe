package dev.plaindoc.example.booklet;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.pdf.PdfBuilder;
import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Plaindoc's own book, with a word stamped on each sheet. */
public final class StampedBuilder implements OutputBuilder {
  @Override
  public String format() {
    return "Stamped";
  }

  @Override
  public Map<String, String> options() {
    return Map.of("word", "what is stamped on each sheet; by default DRAFT");
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    String word = context.project().options().getOrDefault("Stamped.word", "DRAFT");
    return new PdfBuilder().begin(context, book -> stamp(book, word));
  }

  private static void stamp(PDDocument book, String word) throws IOException {
    PDType0Font font = Typesetter.loadFont(book);
    for (PDPage sheet : book.getPages()) {
      try (PDPageContentStream ink =
          new PDPageContentStream(book, sheet, AppendMode.APPEND, true, true)) {
        ink.beginText();
        ink.setFont(font, 14);
        ink.newLineAtOffset(64, 20);
        ink.showText(word);
        ink.endText();
      }
    }
  }
}
