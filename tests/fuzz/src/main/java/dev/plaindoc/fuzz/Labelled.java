package dev.plaindoc.fuzz;

/** Splits an input whose first line says what the rest is. */
final class Labelled {
  private Labelled() {}

  static String label(String input) {
    return input.substring(0, Math.max(0, input.indexOf('\n')));
  }

  static String content(String input) {
    return input.substring(input.indexOf('\n') + 1);
  }
}
