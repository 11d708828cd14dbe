package dev.plaindoc.core.edit;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Matches the items of two lists by diffing them. */
final class Alignment {
  private Alignment() {}

  /** Returns the position in the second list of each item of the first, or -1. */
  static int[] of(List<String> from, List<String> to) {
    int[] positions = new int[from.size()];
    Arrays.fill(positions, -1);
    int next = 0;
    int shift = 0;
    for (Change change : new MyersDiffWithLinearSpace<String>().computeDiff(from, to, null)) {
      for (; next < change.startOriginal; next++) {
        positions[next] = next + shift;
      }
      next = change.endOriginal;
      shift +=
          (change.endRevised - change.startRevised) - (change.endOriginal - change.startOriginal);
    }
    for (; next < positions.length; next++) {
      positions[next] = next + shift;
    }
    return positions;
  }

  /** Like {@link #of}, but also pairs, in order, the items that replace others. */
  static int[] withEdits(List<String> from, List<String> to) {
    int[] positions = new int[from.size()];
    Arrays.fill(positions, -1);
    // Match the common prefix and suffix first. Among equal items a diff may pick any, but an edit
    // in place is the most likely.
    int start = 0;
    for (;
        start < Math.min(from.size(), to.size()) && from.get(start).equals(to.get(start));
        start++) {
      positions[start] = start;
    }
    int fromEnd = from.size();
    int toEnd = to.size();
    while (fromEnd > start && toEnd > start && from.get(fromEnd - 1).equals(to.get(toEnd - 1))) {
      positions[--fromEnd] = --toEnd;
    }
    int[] middle = of(from.subList(start, fromEnd), to.subList(start, toEnd));
    BitSet taken = new BitSet();
    Arrays.stream(middle).filter(position -> position >= 0).forEach(taken::set);
    int next = 0;
    for (int i = 0; i < middle.length; i++) {
      int position =
          middle[i] >= 0 ? middle[i] : next < toEnd - start && !taken.get(next) ? next : -1;
      if (position >= 0) {
        positions[start + i] = start + position;
        next = position + 1;
      }
    }
    return positions;
  }

  /** Like {@link #of}, but also matches the items left over, which finds those that have moved. */
  static int[] withMoves(List<String> from, List<String> to) {
    int[] positions = of(from, to);
    for (int round = 0; round < 2; round++) {
      BitSet taken = new BitSet();
      Arrays.stream(positions).filter(position -> position >= 0).forEach(taken::set);
      int[] left = IntStream.range(0, from.size()).filter(i -> positions[i] < 0).toArray();
      int[] free = IntStream.range(0, to.size()).filter(i -> !taken.get(i)).toArray();
      int[] found =
          of(
              Arrays.stream(left).mapToObj(from::get).toList(),
              Arrays.stream(free).mapToObj(to::get).toList());
      for (int i = 0; i < left.length; i++) {
        boolean inRun =
            (i > 0 && found[i - 1] == found[i] - 1 && left[i - 1] == left[i] - 1)
                || (i + 1 < left.length
                    && found[i + 1] == found[i] + 1
                    && left[i + 1] == left[i] + 1);
        positions[left[i]] = found[i] >= 0 && inRun ? free[found[i]] : -1;
      }
    }
    return positions;
  }
}
