package dev.plaindoc.core.source;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A pattern of paths. {@code ?} is one character and {@code *} any run of them, neither of which
 * crosses a slash. {@code **} crosses slashes, and with a slash after it stands for any number of
 * folders, none included. Matching takes time in proportion to the pattern's length times the
 * path's.
 */
final class Glob {
  private static final int ONE = -1;
  private static final int IN_NAME = -2;
  private static final int ANYTHING = -3;
  private static final int FOLDERS = -4;

  /** Code points, and the wildcards above. */
  private final int[] steps;

  Glob(String pattern) {
    IntStream.Builder parsed = IntStream.builder();
    int at = 0;
    while (at < pattern.length()) {
      if (pattern.startsWith("**", at)) {
        boolean folders = pattern.startsWith("**/", at);
        parsed.add(folders ? FOLDERS : ANYTHING);
        at += folders ? 3 : 2;
      } else {
        int c = pattern.codePointAt(at);
        parsed.add(c == '*' ? IN_NAME : c == '?' ? ONE : c);
        at += Character.charCount(c);
      }
    }
    steps = parsed.build().toArray();
  }

  boolean matches(String path) {
    // The offsets in the path at which the steps so far can end.
    BitSet ends = new BitSet(path.length() + 1);
    ends.set(0);
    for (int i = 0; i < steps.length && !ends.isEmpty(); i++) {
      ends = advance(steps[i], ends, path);
    }
    return ends.get(path.length());
  }

  private static BitSet advance(int step, BitSet starts, String path) {
    BitSet ends = new BitSet(path.length() + 1);
    boolean repeats = step < ONE;
    if (repeats) {
      ends.or(starts);
    }
    int at = starts.nextSetBit(0);
    while (at < path.length()) {
      int c = path.codePointAt(at);
      boolean reached =
          switch (step) {
            case ANYTHING -> true;
            case FOLDERS -> c == '/';
            case IN_NAME -> ends.get(at) && c != '/';
            case ONE -> starts.get(at) && c != '/';
            default -> starts.get(at) && c == step;
          };
      at += Character.charCount(c);
      if (reached) {
        ends.set(at);
      }
    }
    return ends;
  }
}
