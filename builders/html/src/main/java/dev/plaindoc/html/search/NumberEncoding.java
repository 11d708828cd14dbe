package dev.plaindoc.html.search;

/**
 * A variable-length encoding of numbers as characters that need no escaping in a script's string.
 * Each character holds five bits, lowest first, as an offset from {@code ^} if more follow and from
 * {@code #} for the last, skipping {@code @}.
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
