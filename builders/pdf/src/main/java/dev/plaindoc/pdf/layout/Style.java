package dev.plaindoc.pdf.layout;

import dev.plaindoc.pdf.font.Fonts;
import org.jspecify.annotations.Nullable;

/** How text looks. The size is in points, and the colour is 0xRRGGBB. */
public record Style(int flags, float size, int color, @Nullable LinkTarget link) {
  public static final int BOLD = Fonts.BOLD;
  public static final int ITALIC = Fonts.ITALIC;
  public static final int CODE = Fonts.CODE;
  public static final int UNDERLINE = 8;
  public static final int RAISED = 16;
  public static final int LOWERED = 32;
  public static final int STRUCK = 64;

  /** The flag of text in a block that starts at the right, whatever its own first word is. */
  public static final int RIGHT_TO_LEFT = 128;

  public static final int ACCENT = 0x0B6B85;
  public static final int MUTED = 0x5F6C77;
  public static final int RULE = 0xC9D1D8;
  public static final int WARNING = 0xB05A00;

  public static final Style TEXT = new Style(0, 9.2f, 0x222A31, null);
  public static final Style HEADING = new Style(BOLD, 9.2f, 0x111920, null);

  /** Returns this style with one more flag. */
  public Style with(int flag) {
    return new Style(flags | flag, size, color, link);
  }

  /** Returns this style in another size. */
  public Style sized(float size) {
    return new Style(flags, size, color, link);
  }

  /** Returns this style in another colour. */
  public Style colored(int color) {
    return new Style(flags, size, color, link);
  }

  /** Returns this style as a link. */
  public Style linked(LinkTarget link) {
    return new Style(flags, size, color, link);
  }

  /** Returns the style of code among this text: smaller, because its letters are wide. */
  public Style asCode() {
    return has(CODE) ? this : with(CODE).sized(size * 0.9f);
  }

  /** Returns whether blocks in this style start at the right. */
  public boolean isRightToLeft() {
    return has(RIGHT_TO_LEFT);
  }

  /** Returns the left edge of a box that stands at an offset from the start of a column. */
  public float leftOf(float offset, float boxWidth, float x, float width) {
    return x + (isRightToLeft() ? width - offset - boxWidth : offset);
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  int variant() {
    return flags & (BOLD | ITALIC | CODE);
  }
}
