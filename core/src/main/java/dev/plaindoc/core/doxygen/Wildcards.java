package dev.plaindoc.core.doxygen;

/**
 * Doxygen's patterns, in which a star stands for any text, slashes too, and {@code ?} for a
 * character.
 */
public final class Wildcards {
  private Wildcards() {}

  /** Returns whether a pattern matches the whole of a text. */
  public static boolean matches(String pattern, String text) {
    int step = 0;
    int star = -1;
    int resume = 0;
    for (int at = 0; at < text.length(); ) {
      if (step < pattern.length() && pattern.charAt(step) == '*') {
        star = step++;
        resume = at;
      } else if (step < pattern.length()
          && (pattern.charAt(step) == '?' || pattern.charAt(step) == text.charAt(at))) {
        step++;
        at++;
      } else if (star >= 0) {
        step = star + 1;
        at = ++resume;
      } else {
        return false;
      }
    }
    return pattern.chars().skip(step).allMatch(c -> c == '*');
  }
}
