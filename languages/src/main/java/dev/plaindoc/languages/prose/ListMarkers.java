package dev.plaindoc.languages.prose;

import dev.plaindoc.api.model.Markup.Kind;
import org.jspecify.annotations.Nullable;

/** The bullets and numbers that start the items of a list in plain text. */
public final class ListMarkers {
  private static final int MOST_DIGITS = 3;

  private ListMarkers() {}

  /** Returns the offset after the marker that starts a line, or 0. */
  public static int end(String line) {
    int at = 0;
    while (at < MOST_DIGITS && Character.isDigit(TextScans.charAt(line, at))) {
      at++;
    }
    at += line.startsWith("#.") ? 1 : 0;
    String signs = at > 0 ? ".)" : "-*+•";
    return signs.indexOf(TextScans.charAt(line, at)) >= 0 && TextScans.charAt(line, at + 1) == ' '
        ? at + 1
        : 0;
  }

  /** Opens the list that a line with a marker starts. */
  public static @Nullable OpenNode open(String line, BodyBuilder body) {
    String number = line.substring(0, end(line) - 1);
    String start = number.equals("1") || number.equals("#") ? "" : number;
    return body.open(number.isEmpty() ? Kind.BULLET_LIST : Kind.NUMBERED_LIST, "", start, "");
  }
}
