package dev.plaindoc.core.token;

import java.util.Arrays;

/** Turns offsets into lines. Quickest when asked in rising order; not thread-safe. */
public final class LineMap {
  private int[] starts = new int[64];
  private int count = 1;
  private int last;

  /** Finds the lines of a text whose lines end in line feeds. */
  public LineMap(String text) {
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count + 1 == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = end + 1;
    }
    starts[count] = Integer.MAX_VALUE;
  }

  /** Returns the line of an offset, counted from 1. */
  public int lineOf(int offset) {
    if (offset < starts[last] || offset >= starts[last + 1]) {
      int found = Arrays.binarySearch(starts, 0, count, offset);
      last = found >= 0 ? found : Math.max(0, -found - 2);
    }
    return last + 1;
  }

  /** Returns the place of an offset in its line, counted from 1. */
  public int columnOf(int offset) {
    return offset - starts[lineOf(offset) - 1] + 1;
  }

  /** Returns the offset at which a line starts; past the last line, the largest there is. */
  public int startOf(int line) {
    return starts[Math.max(0, Math.min(line - 1, count))];
  }
}
