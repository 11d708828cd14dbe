package dev.plaindoc.core.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The text handling that all config files share. No result depends on the locale. */
public final class ConfigText {
  private ConfigText() {}

  /** Returns the words between spaces. */
  public static List<String> split(String text) {
    return split(text, ' ');
  }

  /** Returns the trimmed parts between separators, without empty ones. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf(separator, start);
      end = end < 0 ? text.length() : end;
      String part = text.substring(start, end).trim();
      if (!part.isEmpty()) {
        parts.add(part);
      }
      start = end + 1;
    }
    return parts;
  }

  /** Returns a phrase in lower case with single spaces, as it is compared. */
  public static String fold(String phrase) {
    String lower = phrase.trim().toLowerCase(Locale.ROOT);
    int space = lower.indexOf(' ');
    return space > 0 && lower.indexOf("  ", space) > 0 ? String.join(" ", split(lower)) : lower;
  }

  /** Returns the text with tabs and special spaces as plain ones. */
  public static String plainSpaces(String text) {
    return text.replace('\t', ' ').replace('\u00A0', ' ').replace('\u3000', ' ');
  }

  /** Returns the text with (C), (R) and (TM) as symbols. */
  public static String withSymbols(String text) {
    return text.replace("(C)", "©")
        .replace("(c)", "©")
        .replace("(R)", "®")
        .replace("(r)", "®")
        .replace("(TM)", "™")
        .replace("(tm)", "™");
  }

  /** Returns a message that names a wrong word and the nearest right one. */
  public static String unknown(String what, String word, Collection<String> valid) {
    String shown = word.length() > 60 ? word.substring(0, 60) + "..." : word;
    String folded = fold(shown);
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String candidate : valid) {
      int distance = distance(folded, fold(candidate));
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    String message = "unknown " + what + " \"" + shown + "\"";
    if (nearest.isEmpty()) {
      return message;
    }
    return least <= 1 + folded.length() / 3
        ? message + "; did you mean \"" + nearest + "\"?"
        : message + "; the nearest is \"" + nearest + "\"";
  }

  /** Counts the insertions, deletions, changes and swaps that turn one word into the other. */
  public static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
