package dev.plaindoc.example.booklet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Sets paragraphs on A4 pages, in the one font that comes with PDFBox. */
final class Typesetter implements Closeable {
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final float MARGIN = 56;
  private static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;

  private final PDDocument document = new PDDocument();
  private final PDType0Font font;
  private @Nullable PDPageContentStream page;
  private float baseline;

  Typesetter() throws IOException {
    font = loadFont(document);
  }

  static PDType0Font loadFont(PDDocument document) throws IOException {
    try (InputStream file = PDDocument.class.getResourceAsStream(FONT)) {
      return PDType0Font.load(document, file);
    }
  }

  /** Makes the next line start a page. */
  void newPage() throws IOException {
    if (page != null) {
      page.close();
      page = null;
    }
  }

  void paragraph(String text, int size) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int character : text.replaceAll("\\s+", " ").codePoints().toArray()) {
      line.appendCodePoint(font.getCmapLookup().getGlyphId(character) == 0 ? '?' : character);
      if (font.getStringWidth(line.toString()) * size / 1000 > WIDTH) {
        int space = line.lastIndexOf(" ");
        int end = space > 0 ? space + 1 : line.length() - 1;
        line(line.substring(0, end), size);
        line.delete(0, end);
      }
    }
    if (!line.isEmpty()) {
      line(line.toString(), size);
      baseline -= size / 2f;
    }
  }

  private void line(String text, int size) throws IOException {
    baseline -= size * 1.3f;
    if (page == null || baseline < MARGIN) {
      newPage();
      PDPage sheet = new PDPage(PDRectangle.A4);
      document.addPage(sheet);
      page = new PDPageContentStream(document, sheet);
      baseline = PDRectangle.A4.getHeight() - MARGIN;
    }
    page.beginText();
    page.setFont(font, size);
    page.newLineAtOffset(MARGIN, baseline);
    page.showText(text);
    page.endText();
  }

  void save(OutputStream out) throws IOException {
    newPage();
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
