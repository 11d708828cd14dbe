package dev.plaindoc.pdf.layout;

import dev.plaindoc.pdf.font.Fonts;
import dev.plaindoc.pdf.font.Typeface.Glyph;
import java.util.ArrayList;
import java.util.List;

/** A part of an equation. Its marks are measured from the left end of its baseline. */
public final class Formula {
  private final List<Mark> marks = new ArrayList<>();
  private float width;
  private float ascent;
  private float descent;

  /** Starts a part that takes a width, and so far has nothing in it. */
  public Formula(float width) {
    this.width = width;
  }

  /** Returns some characters in a row. The file is named in warnings about missing glyphs. */
  public static Formula of(String text, Style style, Fonts fonts, String file) {
    Formula row = new Formula(0);
    for (int codePoint : text.codePoints().toArray()) {
      Glyph glyph = fonts.glyph(Math.max(' ', codePoint), style.variant(), file);
      float advance = glyph.advance() * style.size();
      String number = String.valueOf((char) glyph.number());
      row.marks.add(
          new Mark.Text(row.width, 0, advance, number, glyph.typeface(), style, List.of()));
      row.width += advance;
    }
    row.ascent = 0.76f * style.size();
    row.descent = 0.22f * style.size();
    return row;
  }

  /** Returns how far it reaches to the right. */
  public float width() {
    return width;
  }

  /** Returns how far it reaches above its baseline. */
  public float ascent() {
    return ascent;
  }

  /** Returns how far it reaches below its baseline. */
  public float descent() {
    return descent;
  }

  /** Adds another part, with its baseline raised by a distance. */
  public Formula put(Formula part, float x, float raised) {
    marks.add(new Mark.Moved(x, -raised, 1, 1, part.marks));
    return grow(x + part.width, part.ascent + raised, part.descent - raised);
  }

  /** Adds a line, whose middle is at a height above the baseline. */
  public Formula rule(float x, float height, float length, Style style) {
    float thickness = style.size() / 20;
    marks.add(new Mark.Box(x, -height - thickness / 2, length, thickness, style.color()));
    return grow(x + length, height + thickness, thickness - height);
  }

  /** Returns this part stretched to a width, and to reach above and below its baseline. */
  public Formula stretched(float wide, float above, float below) {
    float tall = (above + below) / (ascent + descent);
    Formula stretched = new Formula(0);
    stretched.marks.add(
        new Mark.Moved(0, below - descent * tall, width == 0 ? 1 : wide / width, tall, marks));
    return stretched.grow(wide, above, below);
  }

  /** Makes it take at least so much room. */
  public Formula grow(float wide, float above, float below) {
    width = Math.max(width, wide);
    ascent = Math.max(ascent, above);
    descent = Math.max(descent, below);
    return this;
  }

  List<Mark> marks() {
    return marks;
  }
}
