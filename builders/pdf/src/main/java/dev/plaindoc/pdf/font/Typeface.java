package dev.plaindoc.pdf.font;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** One TrueType font, and which of its characters a book uses. Thread-safe. */
public final class Typeface {
  /** A character as this font draws it. The advance is for a size of one point. */
  public record Glyph(Typeface typeface, int number, float advance) {}

  private final String name;
  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final HorizontalMetricsTable metrics;
  private final float unitsPerEm;
  private final Set<Integer> used = new TreeSet<>();

  /** Reads a font, which pages will know by a name. */
  Typeface(String name, byte[] file) throws IOException {
    this.name = name;
    font = new TTFParser().parse(new RandomAccessReadBuffer(file));
    font.setEnableGsub(false);
    characters = font.getUnicodeCmapLookup();
    metrics = font.getHorizontalMetrics();
    unitsPerEm = font.getUnitsPerEm();
  }

  /** Returns the name by which a page selects the font. */
  public String name() {
    return name;
  }

  /** Fails if the font's licence or format does not let it be embedded. */
  void checkEmbedding() throws IOException {
    try (PDDocument trial = new PDDocument()) {
      PDType0Font.load(trial, font, true).subset();
    }
  }

  /** Returns a character's glyph, which is then embedded; null if the font has none. */
  synchronized @Nullable Glyph use(int codePoint) {
    int number = characters.getGlyphId(codePoint);
    if (number == 0) {
      return null;
    }
    used.add(codePoint);
    return new Glyph(this, number, metrics.getAdvanceWidth(number) / unitsPerEm);
  }

  /** Embeds the glyphs that were used. They keep their numbers, which the pages already hold. */
  synchronized void embed(PDDocument document, PDResources resources) throws IOException {
    if (!used.isEmpty()) {
      PDType0Font embedded = PDType0Font.load(document, font, true);
      used.forEach(embedded::addToSubset);
      embedded.subset();
      resources.put(COSName.getPDFName(name), embedded);
    }
  }
}
