package dev.plaindoc.pdf.layout;

import java.text.Bidi;
import java.util.List;
import java.util.function.UnaryOperator;

/** Orders the lines of a paragraph that has text which runs from right to left. */
final class TextOrder {
  private static final String MIRRORED = "()[]{}<>\u00AB\u00BB\u2039\u203A\u2264\u2265";

  private final Bidi bidi;

  /**
   * Works out the directions.
   *
   * @param text one character for each letter
   * @param direction that of the paragraph, as a constant of {@link Bidi}
   */
  TextOrder(char[] text, int direction) {
    bidi = new Bidi(text, 0, null, 0, text.length, direction);
  }

  /** Returns whether a character is part of text that runs from right to left. */
  static boolean isRightToLeft(int codePoint) {
    byte direction = Character.getDirectionality(codePoint);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  /** Returns one {@code char} with the direction that a letter should have, for {@link Bidi}. */
  static char standIn(int codePoint, boolean isCode) {
    if (isRightToLeft(codePoint)) {
      return Character.isBmpCodePoint(codePoint) ? (char) codePoint : '\u05D0';
    }
    // The punctuation of code keeps its place, and a line break must not start another paragraph.
    return (isCode && codePoint != ' ') || codePoint == '\n' || !Character.isBmpCodePoint(codePoint)
        ? 'a'
        : (char) codePoint;
  }

  /** Returns the bracket that is drawn for one in text that runs from right to left. */
  static int mirrored(int codePoint) {
    int index = MIRRORED.indexOf(codePoint);
    return index < 0 ? codePoint : MIRRORED.charAt(index ^ 1);
  }

  boolean startsAtRight() {
    return !bidi.baseIsLeftToRight();
  }

  /**
   * Returns the letters of a line from left to right.
   *
   * @param start where the line starts in the paragraph
   * @param mirror changes each letter that runs from right to left
   */
  List<Letter> arranged(List<Letter> line, int start, UnaryOperator<Letter> mirror) {
    Letter[] letters = line.toArray(new Letter[0]);
    byte[] levels = new byte[letters.length];
    for (int i = 0; i < letters.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(start + i);
      letters[i] = levels[i] % 2 == 0 ? letters[i] : mirror.apply(letters[i]);
    }
    if (letters.length > 0) {
      Bidi.reorderVisually(levels, 0, letters, 0, letters.length);
    }
    return List.of(letters);
  }
}
