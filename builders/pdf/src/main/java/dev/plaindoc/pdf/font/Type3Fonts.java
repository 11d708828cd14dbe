package dev.plaindoc.pdf.font;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Rectangle;
import java.awt.geom.GeneralPath;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.SortedMap;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType3Font;

/**
 * Embeds a font with PostScript outlines, as most for Chinese, Japanese and Korean are. PDFBox
 * cannot cut such a font down, so the glyphs that are used become fonts of Type 3: one for each
 * <em>plane</em> of 256 glyph numbers.
 */
record Type3Fonts(OpenTypeFont font, PDDocument document) {
  /** Returns the name by which a page selects the plane of a glyph. */
  static String planeOf(String name, int glyph) {
    return name + "-" + (glyph >> 8);
  }

  /** Embeds glyphs, each of which comes with the text that it stands for, if that is known. */
  void embed(String name, NavigableMap<Integer, String> glyphs, PDResources resources)
      throws IOException {
    for (Integer first = glyphs.firstKey(); first != null; first = glyphs.higherKey(first | 0xFF)) {
      resources.put(
          COSName.getPDFName(planeOf(name, first)),
          new PDType3Font(plane(glyphs.subMap(first, (first | 0xFF) + 1))));
    }
  }

  private COSDictionary plane(SortedMap<Integer, String> glyphs) throws IOException {
    CFFFont outlines = font.getCFF().getFont();
    COSDictionary drawings = new COSDictionary();
    COSArray names = new COSArray();
    COSArray widths = new COSArray();
    StringBuilder texts = new StringBuilder();
    for (int glyph = glyphs.firstKey(); glyph <= glyphs.lastKey(); glyph++) {
      String text = glyphs.get(glyph);
      widths.add(COSInteger.get(text == null ? 0 : font.getAdvanceWidth(glyph)));
      if (text != null) {
        names.addAll(List.of(COSInteger.get(glyph & 0xFF), COSName.getPDFName("g" + glyph)));
        drawings.setItem("g" + glyph, stream(drawing(outlines, glyph)));
        texts.append(text.isEmpty() ? "" : mapping(glyph & 0xFF, text));
      }
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSDictionary plane = new COSDictionary();
    float unit = 1f / font.getUnitsPerEm();
    plane.setItem(COSName.TYPE, COSName.FONT);
    plane.setItem(COSName.SUBTYPE, COSName.TYPE3);
    plane.setItem(COSName.FONT_MATRIX, numbers(unit, 0, 0, unit, 0, 0));
    plane.setItem(COSName.FONT_BBOX, numbers(0, -0.2f / unit, 1 / unit, 0.9f / unit));
    plane.setItem(COSName.CHAR_PROCS, drawings);
    plane.setItem(COSName.ENCODING, encoding);
    plane.setInt(COSName.FIRST_CHAR, glyphs.firstKey() & 0xFF);
    plane.setInt(COSName.LAST_CHAR, glyphs.lastKey() & 0xFF);
    plane.setItem(COSName.WIDTHS, widths);
    plane.setItem(
        COSName.TO_UNICODE,
        stream(
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapType 2 def\n"
                + "1 begincodespacerange <00> <FF> endcodespacerange\n"
                + texts
                + "endcmap CMapName currentdict /CMap defineresource pop end end"));
    return plane;
  }

  private static String mapping(int code, String text) {
    return String.format(
        Locale.ROOT, "1 beginbfchar <%02X> <%s> endbfchar\n", code, Typeface.inHex(text));
  }

  private String drawing(CFFFont outlines, int glyph) throws IOException {
    // A font that is keyed by CIDs asks for one of those, and any other for the glyph's number.
    int key = outlines.getCharset().isCIDFont() ? outlines.getCharset().getCIDForGID(glyph) : glyph;
    GeneralPath path = outlines.getType2CharString(key).getPath();
    Rectangle box = path.getBounds();
    StringBuilder out = new StringBuilder();
    append(
        out,
        "d1",
        6,
        font.getAdvanceWidth(glyph),
        0,
        box.x,
        box.y,
        box.x + box.width,
        box.y + box.height);
    float[] points = new float[6];
    for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next()) {
      switch (step.currentSegment(points)) {
        case PathIterator.SEG_MOVETO -> append(out, "m", 2, points);
        case PathIterator.SEG_LINETO -> append(out, "l", 2, points);
        case PathIterator.SEG_CUBICTO -> append(out, "c", 6, points);
        default -> append(out, "h", 0, points);
      }
    }
    return out.append(box.isEmpty() ? "" : "f").toString();
  }

  private static void append(StringBuilder out, String operator, int count, float... numbers) {
    for (int i = 0; i < count; i++) {
      out.append(Math.round(numbers[i])).append(' ');
    }
    out.append(operator).append('\n');
  }

  private static COSArray numbers(float... values) {
    COSArray array = new COSArray();
    for (float value : values) {
      array.add(new COSFloat(value));
    }
    return array;
  }

  private COSStream stream(String text) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(text.getBytes(US_ASCII));
    }
    return stream;
  }
}
