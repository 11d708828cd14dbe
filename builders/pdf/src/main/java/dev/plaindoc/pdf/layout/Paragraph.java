package dev.plaindoc.pdf.layout;

import dev.plaindoc.pdf.font.Cluster;
import dev.plaindoc.pdf.font.Fonts;
import dev.plaindoc.pdf.font.Typeface.Glyph;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Styled text, and how it breaks into lines. */
public final class Paragraph {
  /** The share of a line's height that is above its baseline. */
  static final float ASCENT = 0.73f;

  private static final float LEADING = 1.42f;
  private static final int FIRST_IDEOGRAPH = 0x2E80;
  private static final int OBJECT = 0xFFFC;
  private static final int ELLIPSIS = 0x2026;

  private final Fonts fonts;
  private final String file;
  private final List<Letter> letters = new ArrayList<>();
  private final List<String> places = new ArrayList<>(0);
  private float alignment;
  private float hanging;
  private boolean isCode;
  private boolean hasRightToLeftText;
  private boolean inRightToLeftBlock;

  /** {@link Fonts#JAPANESE} once there are kana, which show the language of the ideographs. */
  private int region;

  /** Starts a paragraph. The file is named in warnings about missing glyphs. */
  public Paragraph(Fonts fonts, String file) {
    this.fonts = fonts;
    this.file = file;
  }

  /** Makes the first line a place that links lead to. */
  public Paragraph place(String name) {
    places.add(name);
    return this;
  }

  /** Aligns the lines: 0 is left, 0.5 the middle and 1 right. */
  public Paragraph aligned(float share) {
    alignment = share;
    return this;
  }

  /** Indents the lines that wrapping starts. */
  public Paragraph hanging(float indent) {
    hanging = indent;
    return this;
  }

  /** Adds prose, in which any run of white space is one space. */
  public Paragraph add(String text, Style style) {
    inRightToLeftBlock |= style.isRightToLeft();
    for (int i = 0; i < text.length(); ) {
      if (text.charAt(i) > ' ') {
        i = append(text, i, style);
        continue;
      }
      if (!letters.isEmpty() && letters.get(letters.size() - 1).codePoint() > ' ') {
        letters.add(letter(' ', style));
      }
      i++;
    }
    return this;
  }

  /** Returns whether some font has each character of a text. */
  public boolean canDraw(String text) {
    return text.codePoints().allMatch(fonts::has);
  }

  /** Returns characters of an equation, in this paragraph's fonts. */
  public Formula formula(String text, Style style) {
    return Formula.of(text, style, fonts, file);
  }

  /** Adds a part of an equation, which is not broken. */
  public void add(Formula formula, Style style) {
    letters.add(
        new Letter(OBJECT, letter(' ', style).glyph(), style, formula.width(), null, formula));
  }

  /** Adds text with its spaces and line breaks. */
  public Paragraph verbatim(String text, Style style) {
    isCode |= style.has(Style.CODE);
    for (int i = 0; i < text.length(); ) {
      i = append(text, i, style);
    }
    return this;
  }

  /** Adds the character at an offset, or the word if its script is shaped, and returns its end. */
  private int append(String text, int start, Style style) {
    int codePoint = text.codePointAt(start);
    if (codePoint < 127) {
      letters.add(letter(codePoint == '\n' ? '\n' : Math.max(' ', codePoint), style));
      return start + 1;
    }
    hasRightToLeftText |= TextOrder.isRightToLeft(codePoint);
    if (region == 0 && codePoint >= FIRST_IDEOGRAPH && hasKana(text, start)) {
      region = Fonts.JAPANESE;
    }
    boolean shaped = Fonts.isShaped(codePoint);
    int end = shaped ? wordEnd(text, start) : start + Character.charCount(codePoint);
    Fonts.Word word =
        shaped ? fonts.shape(text.substring(start, end), style.variant(), file) : null;
    if (word != null) {
      for (Cluster cluster : word.clusters()) {
        letters.add(
            new Letter(
                cluster.text().codePointAt(0),
                word.glyph(),
                style,
                cluster.advance() * style.size(),
                cluster,
                null));
      }
    } else {
      text.substring(start, end)
          .codePoints()
          .filter(each -> Character.getType(each) != Character.FORMAT)
          .forEach(each -> letters.add(letter(each, style)));
    }
    return end;
  }

  /** Japanese seldom goes on for long without kana. */
  private static boolean hasKana(String text, int from) {
    for (int at = from; at < Math.min(text.length(), from + 20); at++) {
      if (text.charAt(at) >= 0x3041 && text.charAt(at) <= 0x30FA) {
        return true;
      }
    }
    return false;
  }

  /** A word is of one script and direction, with the marks and joiners in it. */
  private static int wordEnd(String text, int start) {
    int first = text.codePointAt(start);
    UnicodeScript script = UnicodeScript.of(first);
    int end = start + Character.charCount(first);
    while (end < text.length()) {
      int next = text.codePointAt(end);
      UnicodeScript own = UnicodeScript.of(next);
      if (own != UnicodeScript.INHERITED
          && !(Fonts.isShaped(next)
              && (own == script
                  || own == UnicodeScript.COMMON
                  || script == UnicodeScript.COMMON))) {
        break;
      }
      end += Character.charCount(next);
    }
    return end;
  }

  private Letter letter(int codePoint, Style style) {
    Glyph glyph = fonts.glyph(Math.max(' ', codePoint), style.variant() | region, file);
    return new Letter(codePoint, glyph, style, glyph.advance() * style.size(), null, null);
  }

  private @Nullable TextOrder order(List<Letter> shown) {
    if (!hasRightToLeftText && !inRightToLeftBlock) {
      return null;
    }
    char[] text = new char[shown.size()];
    for (int i = 0; i < text.length; i++) {
      Letter letter = shown.get(i);
      text[i] =
          TextOrder.standIn(
              letter.codePoint(), letter.style().has(Style.CODE) || letter.formula() != null);
    }
    int direction =
        inRightToLeftBlock
            ? Bidi.DIRECTION_RIGHT_TO_LEFT
            : isCode ? Bidi.DIRECTION_LEFT_TO_RIGHT : Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT;
    return new TextOrder(text, direction);
  }

  private Letter mirrored(Letter letter) {
    int other = TextOrder.mirrored(letter.codePoint());
    return other == letter.codePoint() ? letter : letter(other, letter.style());
  }

  /** Returns the width of the whole on one line. */
  public float width() {
    return width(letters);
  }

  private static float width(List<Letter> letters) {
    float width = 0;
    for (Letter letter : letters) {
      width += letter.width();
    }
    return width;
  }

  /** Returns the width below which a word would have to be cut. */
  public float longestWord() {
    float longest = 0;
    float word = 0;
    for (Letter letter : letters) {
      word = letter.codePoint() <= ' ' ? 0 : word + letter.width();
      longest = Math.max(longest, word);
    }
    return longest;
  }

  /** Returns the width below which the text cannot be broken at all. */
  public float widestLetter() {
    return letters.stream().map(Letter::width).reduce(0f, Math::max);
  }

  /** Returns one line, cut short if need be. The alignment is 0 for left and 1 for right. */
  public Strip line(float x, float width, float alignment) {
    List<Letter> shown = letters;
    if (width() > width && !letters.isEmpty()) {
      Letter ellipsis = letter(ELLIPSIS, letters.get(0).style());
      shown = new ArrayList<>(letters.subList(0, fitting(0, width - ellipsis.width())));
      shown.add(ellipsis);
    }
    TextOrder order = order(shown);
    return strip(
        order == null ? shown : order.arranged(shown, 0, this::mirrored),
        x + (width - width(shown)) * alignment);
  }

  /** Returns the lines. Neither the first nor the last is ever alone on a page. */
  public List<Strip> lines(float x, float width) {
    List<Strip> lines = new ArrayList<>();
    float indent = 0;
    TextOrder order = order(letters);
    boolean fromRight = order != null && order.startsAtRight();
    float share = fromRight && alignment == 0 ? 1 : alignment;
    for (int start = 0; start < letters.size(); ) {
      int end = fitting(start, width - indent);
      boolean wraps = end < letters.size() && letters.get(end).codePoint() != '\n';
      if (wraps) {
        end = breakBefore(start, end);
      }
      List<Letter> line = letters.subList(start, end == start ? end + 1 : end);
      float spare = share == 0 ? 0 : Math.max(0, width - indent - width(line));
      lines.add(
          strip(
              order == null ? line : order.arranged(line, start, this::mirrored),
              x + (fromRight ? 0 : indent) + spare * share));
      start = wraps ? end : end + 1;
      while (wraps && start < letters.size() && letters.get(start).codePoint() == ' ') {
        start++;
      }
      indent = wraps ? Math.min(hanging, width / 4) : 0;
    }
    if (lines.size() > 1) {
      lines.get(0).keepWithNext();
      lines.get(lines.size() - 2).keepWithNext();
    }
    for (String place : places) {
      if (lines.isEmpty()) {
        lines.add(new Strip(0));
      }
      lines.get(0).add(new Mark.Place(place));
    }
    return lines;
  }

  /** Returns where the letters end that fit a width or reach a line break; one always fits. */
  private int fitting(int start, float width) {
    int end = start;
    for (float used = 0; end < letters.size() && letters.get(end).codePoint() != '\n'; end++) {
      used += letters.get(end).width();
      if (used > width + 0.01f && end > start) {
        break;
      }
    }
    return end;
  }

  /** Prefers a space, then punctuation, and cuts a word only when there is neither. */
  private int breakBefore(int start, int end) {
    int punctuation = -1;
    for (int at = end; at > start; at--) {
      int before = letters.get(at - 1).codePoint();
      int after = letters.get(at).codePoint();
      if ((after == ' ' && before != ' ')
          || (after >= FIRST_IDEOGRAPH && Character.isLetter(after))) {
        return end - at > 30 && punctuation > 0 ? punctuation : at;
      }
      if (punctuation < 0 && "/.,_-(".indexOf(before) >= 0) {
        punctuation = at;
      }
    }
    return punctuation > 0 ? punctuation : end;
  }

  private static Strip strip(List<Letter> line, float x) {
    float size = 0;
    for (Letter letter : line) {
      size = Math.max(size, letter.style().size());
    }
    float above = size * LEADING * ASCENT;
    float below = size * LEADING - above;
    for (Letter letter : line) {
      Formula formula = letter.formula();
      if (formula != null) {
        above = Math.max(above, formula.ascent() + 1);
        below = Math.max(below, formula.descent() + 1);
      }
    }
    Strip strip = new Strip(above + below);
    StringBuilder glyphs = new StringBuilder();
    List<Cluster> clusters = List.of();
    float left = x;
    float width = 0;
    for (int i = 0; i < line.size(); i++) {
      Letter letter = line.get(i);
      Formula formula = letter.formula();
      if (formula != null) {
        strip.add(new Mark.Moved(left, above, 1, 1, formula.marks()));
        left += letter.width();
        continue;
      }
      glyphs.append((char) letter.glyph().number());
      Cluster cluster = letter.cluster();
      if (cluster != null) {
        clusters = clusters.isEmpty() ? new ArrayList<>() : clusters;
        clusters.add(cluster);
      }
      width += letter.width();
      if (i + 1 == line.size() || !isAlike(letter, line.get(i + 1))) {
        Style style = letter.style();
        float shift = style.has(Style.RAISED) ? -0.35f : style.has(Style.LOWERED) ? 0.18f : 0;
        strip.add(
            new Mark.Text(
                left,
                above + size * shift,
                width,
                glyphs.toString(),
                letter.glyph().typeface(),
                style,
                clusters));
        glyphs.setLength(0);
        clusters = List.of();
        left += width;
        width = 0;
      }
    }
    return strip;
  }

  private static boolean isAlike(Letter one, Letter other) {
    return one.glyph().typeface() == other.glyph().typeface()
        && other.formula() == null
        && (one.cluster() == null) == (other.cluster() == null)
        && Objects.equals(one.style(), other.style());
  }
}
