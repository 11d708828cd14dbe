package dev.plaindoc.core.comment;

/** Recognises horizontal lines. */
public final class HorizontalRules {
  private static final int SHORTEST = 4;
  private static final int WIDEST_CORNER = 3;

  private HorizontalRules() {}

  /** Returns whether trimmed text is a run of one symbol, perhaps between corners. */
  public static boolean isRule(String text, int start, int end) {
    if (end - start < SHORTEST || !isSymbol(text.charAt(start))) {
      return false;
    }
    char middle = text.charAt((start + end) / 2);
    int from = (start + end) / 2;
    int to = from;
    while (from > start && text.charAt(from - 1) == middle) {
      from--;
    }
    while (to < end && text.charAt(to) == middle) {
      to++;
    }
    return isSymbol(middle)
        && to - from >= SHORTEST
        && isCorner(text, start, from)
        && isCorner(text, to, end);
  }

  private static boolean isCorner(String text, int start, int end) {
    for (int at = start; at < end; at++) {
      if (!isSymbol(text.charAt(at)) || text.charAt(at) != text.charAt(start)) {
        return false;
      }
    }
    return end - start <= WIDEST_CORNER;
  }

  private static boolean isSymbol(char c) {
    return c > ' ' && !Character.isLetterOrDigit(c);
  }
}
