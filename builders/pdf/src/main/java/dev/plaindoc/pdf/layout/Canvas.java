package dev.plaindoc.pdf.layout;

import dev.plaindoc.pdf.font.Cluster;
import dev.plaindoc.pdf.font.Typeface;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;

/**
 * Turns marks into a page's drawing instructions. PDFBox's own content stream is bound to one
 * thread and looks every character up again, so the few operators needed are written here.
 */
public final class Canvas {
  private final StringBuilder out = new StringBuilder(1 << 10);
  private final Map<String, Float> places = new HashMap<>();
  private final List<Sheet.Hotspot> hotspots = new ArrayList<>();
  private int color = -1;

  /**
   * Draws a strip with its upper left corner at a position measured from the sheet's lower left
   * corner.
   */
  public void draw(Strip strip, float left, float top) {
    draw(strip.marks(), left, top);
  }

  /** Returns the instructions so far. */
  public byte[] bytes() {
    return out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  Sheet finish(String heading) {
    Deflater deflater = new Deflater(3);
    deflater.setInput(bytes());
    deflater.finish();
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 13];
    while (!deflater.finished()) {
      deflated.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return new Sheet(heading, deflated.toByteArray(), places, hotspots);
  }

  private void draw(List<Mark> marks, float left, float top) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Text text) {
        text(text, left + text.x(), top - text.y());
      } else if (mark instanceof Mark.Box box) {
        box(left + box.x(), top - box.y() - box.height(), box.width(), box.height(), box.color());
      } else if (mark instanceof Mark.Moved moved) {
        moved(moved, left + moved.x(), top - moved.y());
      } else if (mark instanceof Mark.Place place) {
        places.putIfAbsent(place.name(), top);
      } else if (mark instanceof Mark.Picture picture) {
        out.append("q ");
        numbers(
            picture.width(),
            0,
            0,
            picture.height(),
            left + picture.x(),
            top - picture.y() - picture.height());
        out.append("cm /").append(picture.name()).append(" Do Q\n");
      }
    }
  }

  private void moved(Mark.Moved moved, float left, float top) {
    if (moved.scaleX() == 1 && moved.scaleY() == 1) {
      draw(moved.marks(), left, top);
      return;
    }
    int outer = color;
    out.append("q ");
    numbers(moved.scaleX(), 0, 0, moved.scaleY(), left, top);
    out.append("cm\n");
    draw(moved.marks(), 0, 0);
    out.append("Q\n");
    color = outer;
  }

  private void text(Mark.Text text, float x, float y) {
    Style style = text.style();
    color(style.color());
    if (text.clusters().isEmpty()) {
      show(text, text.glyphs(), x, y);
    }
    float left = x;
    for (Cluster cluster : text.clusters()) {
      // A reader that searches or copies cannot tell the characters from such glyphs.
      out.append("/Span<</ActualText<feff")
          .append(Typeface.inHex(cluster.text()))
          .append(">>>BDC\n");
      for (Cluster.Placed glyph : cluster.glyphs()) {
        show(
            text,
            String.valueOf((char) glyph.number()),
            left + glyph.x() * style.size(),
            y + glyph.y() * style.size());
      }
      out.append("EMC\n");
      left += cluster.advance() * style.size();
    }
    if (style.has(Style.UNDERLINE)) {
      box(x, y - 1.6f, text.width(), 0.45f, style.color());
    }
    if (style.has(Style.STRUCK)) {
      box(x, y + style.size() * 0.27f, text.width(), 0.45f, style.color());
    }
    LinkTarget link = style.link();
    if (link != null) {
      hotspots.add(
          new Sheet.Hotspot(x, y - style.size() * 0.3f, x + text.width(), y + style.size(), link));
    }
  }

  private void show(Mark.Text text, String glyphs, float x, float y) {
    Typeface typeface = text.typeface();
    boolean planes = typeface.hasPlanes();
    out.append("BT ");
    numbers(x, y);
    out.append("Td");
    for (int i = 0; i < glyphs.length(); i++) {
      if (i == 0 || planes) {
        out.append(i == 0 ? "/" : ")Tj/").append(typeface.name(glyphs.charAt(i))).append(' ');
        numbers(text.style().size());
        out.append("Tf(");
      }
      if (!planes) {
        stringByte(glyphs.charAt(i) >> 8);
      }
      stringByte(glyphs.charAt(i) & 0xFF);
    }
    out.append(")Tj ET\n");
  }

  private void stringByte(int value) {
    if (value == '\r') {
      out.append("\\r");
    } else if (value == '(' || value == ')' || value == '\\') {
      out.append('\\').append((char) value);
    } else {
      out.append((char) value);
    }
  }

  private void box(float x, float y, float width, float height, int fill) {
    color(fill);
    numbers(x, y, width, height);
    out.append("re f\n");
  }

  private void color(int rgb) {
    if (rgb != color) {
      color = rgb;
      numbers((rgb >> 16) / 255f, ((rgb >> 8) & 0xFF) / 255f, (rgb & 0xFF) / 255f);
      out.append("rg ");
    }
  }

  /** Writes each number with two decimal places and a space after it. */
  private void numbers(float... values) {
    for (float value : values) {
      int hundredths = Math.round(Math.abs(value) * 100);
      out.append(value < 0 ? "-" : "").append(hundredths / 100).append('.');
      out.append((char) ('0' + hundredths / 10 % 10))
          .append((char) ('0' + hundredths % 10))
          .append(' ');
    }
  }
}
