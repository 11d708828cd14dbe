package dev.plaindoc.core.resolve.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Guesses the singulars behind an English plural or possessive. */
final class Plurals {
  /** Each is a plural ending and, after the arrow, the singular ending that it may stand for. */
  private static final List<String> ENDINGS =
      List.of(
          """
          s> es> ies>y ves>f ves>fe zzes>z sses>s es>is ices>ex ices>ix i>us i>o ae>a a>um \
          a>on ata>a era>us ora>us eaux>eau im> men>man children>child oxen>ox people>person \
          mice>mouse lice>louse dice>die geese>goose teeth>tooth feet>foot"""
              .replace('>', ' ')
              .split(" ", -1));

  private Plurals() {}

  /** Returns what a word may be a form of, the likeliest first. */
  static List<String> singularsOf(String word) {
    List<String> singulars = new ArrayList<>();
    String stem = word.replace('\u2019', '\'');
    int possessive = stem.endsWith("'") ? 1 : stem.endsWith("'s") || stem.endsWith("'S") ? 2 : 0;
    stem = stem.substring(0, stem.length() - possessive);
    if (possessive > 0 && !stem.isEmpty()) {
      singulars.add(stem);
    }
    for (int i = 0; i < ENDINGS.size(); i += 2) {
      String plural = ENDINGS.get(i);
      String singular = ENDINGS.get(i + 1);
      int start = stem.length() - plural.length();
      if (start >= 0 && stem.regionMatches(true, start, plural, 0, plural.length())) {
        String found = stem.substring(0, start) + inCaseOf(stem.substring(start), singular);
        if (!found.isEmpty()) {
          singulars.add(found);
        }
      }
    }
    return singulars;
  }

  private static String inCaseOf(String model, String ending) {
    if (ending.isEmpty() || !Character.isUpperCase(model.charAt(0))) {
      return ending;
    }
    String upper = ending.toUpperCase(Locale.ROOT);
    return model.equals(model.toUpperCase(Locale.ROOT))
        ? upper
        : upper.charAt(0) + ending.substring(1);
  }
}
