package dev.plaindoc.core.resolve;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a file that snippets are taken from, and its regions. Immutable. */
final class SnippetFile {
  /**
   * Matches the start of a region. The marker is in a comment or a directive, so punctuation must
   * precede it.
   */
  private static final Pattern START =
      Pattern.compile(
          "(?i)^\\s*+[#/*<;'%!(-][^\\w\"]*+(?:pragma |@start )?region(?:[:=] *+| ++(?![=:]))\"?([^\"*]*+)");

  private static final Pattern END =
      Pattern.compile("(?i)^\\s*+[#/*<;'%!(-][^\\w\"@]*+(?:(?:pragma )?end ?region|@end)\\b");

  private final List<String> lines;

  private final Map<String, Region> regions = new HashMap<>();
  private final BitSet markers = new BitSet();

  private record Region(int start, int end) {}

  /** Splits a text into lines and regions. */
  SnippetFile(String text) {
    this.lines = text.lines().toList();

    // A plain comment such as "region is full" looks like a start, and would consume the end marker
    // of the enclosing region. If a region stays open, try again with one-word names only.
    if (!findRegions(true)) {
      findRegions(false);
    }
  }

  /** Finds the regions, and returns whether each has an end marker. */
  private boolean findRegions(boolean severalWords) {
    regions.clear();
    markers.clear();
    Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher start = START.matcher(lines.get(i));
      String name = start.lookingAt() ? start.group(1).replace("-->", "").strip() : null;
      if (name != null && (severalWords || name.indexOf(' ') < 0)) {
        open.push(Map.entry(name, i + 1));
        markers.set(i);
      } else if (!open.isEmpty() && END.matcher(lines.get(i)).lookingAt()) {
        Map.Entry<String, Integer> region = open.pop();
        regions.putIfAbsent(region.getKey(), new Region(region.getValue(), i));
        markers.set(i);
      }
    }
    return open.isEmpty();
  }

  /** Returns the lines of a region without the markers in it; all lines for an empty name. */
  List<String> region(String name) {
    if (name.isEmpty()) {
      return lines;
    }
    Region region = regions.getOrDefault(name, new Region(0, 0));
    return IntStream.range(region.start, region.end)
        .filter(line -> !markers.get(line))
        .mapToObj(lines::get)
        .toList();
  }

  /** Returns some lines, counted from 1. */
  List<String> lines(int first, int last) {
    return lines.subList(Math.min(first - 1, lines.size()), Math.min(last, lines.size()));
  }
}
