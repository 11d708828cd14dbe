package dev.plaindoc.pdf.font;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** One TrueType or OpenType font, and which of its characters a book uses. Thread-safe. */
public final class Typeface {
  /** A character as this font draws it. The advance is for a size of one point. */
  public record Glyph(Typeface typeface, int number, float advance) {}

  private final String name;
  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final HorizontalMetricsTable metrics;
  private final float unitsPerEm;
  private final byte[] content;
  private final @Nullable Path file;

  /** The glyphs that were used, each with its character if it is the glyph of one. */
  private final NavigableMap<Integer, String> used = new TreeMap<>();

  private final Set<Integer> usedCharacters = new TreeSet<>();
  private final Map<String, List<Cluster>> words = new HashMap<>();
  private @Nullable Shaper shaper;

  private Typeface(String name, TrueTypeFont font, byte[] content, @Nullable Path file)
      throws IOException {
    this.name = name;
    this.font = font;
    this.content = content;
    this.file = file;
    font.setEnableGsub(false);
    characters = font.getUnicodeCmapLookup();
    metrics = font.getHorizontalMetrics();
    unitsPerEm = font.getUnitsPerEm();
  }

  /**
   * Reads a font, or the first of a collection.
   *
   * @param name what pages will know it by
   * @param file where the content is from, unless that is a jar
   * @param chinese whether to take a collection's face for Chinese, if it has one
   */
  static Typeface of(String name, byte[] content, @Nullable Path file, boolean chinese)
      throws IOException {
    String tag = new String(content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1);
    if (!tag.equals("ttcf")) {
      TTFParser parser = tag.equals("OTTO") ? new OTFParser() : new TTFParser();
      return new Typeface(name, parser.parse(new RandomAccessReadBuffer(content)), content, file);
    }
    List<String> faces = new ArrayList<>();
    TrueTypeCollection.processAllFontHeaders(
        requireNonNull(file).toFile(), header -> faces.add(header.getName()));
    String face =
        faces.stream()
            .filter(each -> chinese && each.matches(".*(?:CJKsc|SC)\\b.*"))
            .findFirst()
            .orElse(faces.get(0));
    return new Typeface(
        name,
        new TrueTypeCollection(new ByteArrayInputStream(content)).getFontByName(face),
        content,
        file);
  }

  /** Returns this font, or fails if its licence or format does not let it be embedded. */
  Typeface requireEmbeddable() throws IOException {
    if (!hasPlanes()) {
      try (PDDocument trial = new PDDocument()) {
        PDType0Font.load(trial, font, true).subset();
      }
    } else if (font.getOS2Windows() != null
        && (font.getOS2Windows().getFsType() & 0xF) == OS2WindowsMetricsTable.FSTYPE_RESTRICTED) {
      throw new IOException("its licence does not let it be embedded");
    } else if (((OpenTypeFont) font).getCFF() == null) {
      throw new IOException("it has no outlines that can be read");
    }
    return this;
  }

  /** Returns whether a page selects the font anew for each glyph, and gives only its low byte. */
  public boolean hasPlanes() {
    return font instanceof OpenTypeFont open && open.isPostScript();
  }

  /** Returns the name by which a page selects the font, to draw a glyph. */
  public String name(int glyph) {
    return hasPlanes() ? Type3Fonts.planeOf(name, glyph) : name;
  }

  /** Returns text as PDF spells UTF-16. */
  public static String inHex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE));
  }

  synchronized boolean has(int[] codePoints) {
    return Arrays.stream(codePoints).allMatch(codePoint -> characters.getGlyphId(codePoint) != 0);
  }

  /** Returns the glyph of a character that the font has, which is then embedded. */
  synchronized Glyph use(int codePoint) {
    int number = characters.getGlyphId(codePoint);
    usedCharacters.add(codePoint);
    // A radical shares its glyph with the ideograph, which has the higher number and is meant.
    used.merge(
        number,
        Character.toString(codePoint),
        (one, other) -> one.compareTo(other) > 0 ? one : other);
    return new Glyph(this, number, metrics.getAdvanceWidth(number) / unitsPerEm);
  }

  /** Returns the clusters of a word, whose glyphs are then embedded. */
  synchronized List<Cluster> shape(String word) throws IOException {
    List<Cluster> clusters = words.get(word);
    if (clusters == null) {
      shaper = shaper != null ? shaper : file != null ? Shaper.of(file) : Shaper.of(content);
      clusters = shaper.shape(word);
      clusters.forEach(
          cluster -> cluster.glyphs().forEach(glyph -> used.putIfAbsent(glyph.number(), "")));
      words.put(word, clusters);
    }
    return clusters;
  }

  /** Embeds the glyphs that were used. They keep their numbers, which the pages already hold. */
  synchronized void embed(PDDocument document, PDResources resources) throws IOException {
    if (used.isEmpty()) {
      return;
    }
    if (hasPlanes()) {
      new Type3Fonts((OpenTypeFont) font, document).embed(name, used, resources);
      return;
    }
    PDType0Font embedded = PDType0Font.load(document, font, true);
    usedCharacters.forEach(embedded::addToSubset);
    embedded.addGlyphsToSubset(used.keySet());
    embedded.subset();
    resources.put(COSName.getPDFName(name), embedded);
  }
}
