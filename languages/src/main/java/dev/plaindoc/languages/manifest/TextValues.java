package dev.plaindoc.languages.manifest;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks values out of build files that are programs, and so cannot be read in full. */
public final class TextValues {
  private TextValues() {}

  /** Returns group 1 of the first match of a multiline pattern, or an empty string. */
  public static String find(String pattern, String text) {
    Matcher match = Pattern.compile(pattern, Pattern.MULTILINE).matcher(text);
    return match.find() ? match.group(1) : "";
  }

  /** Returns the first text that is not empty, or an empty one. */
  public static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }
}
