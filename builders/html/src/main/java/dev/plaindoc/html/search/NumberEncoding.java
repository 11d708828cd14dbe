package dev.plaindoc.html.search;

/**
 * Writes numbers as characters that a script's string holds without escapes: five bits each, lowest
 * first, from {@code ^} when more follow and from {@code #} at the end, stepping over {@code @}.
 */
final class NumberEncoding {
  private NumberEncoding() {}

  static void append(StringBuilder out, int number) {
    int rest = number;
    while (rest >= 32) {
      out.append((char) ('^' + (rest & 31)));
      rest >>>= 5;
    }
    out.append((char) ('#' + rest + ('#' + rest >= '@' ? 1 : 0)));
  }
}
