package dev.plaindoc.core.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A three-way merge by words. It applies the difference between two renderings of a body to the
 * comment as its author wrote it, so that the author's line breaks and markup are kept.
 */
final class WordMerge {
  private static final int NOWHERE = -2;

  private final String comment;
  private final List<Piece> written;
  private final List<Piece> before;
  private final List<Piece> after;

  /** For each piece of the old rendering, its position in the comment, or -1. */
  private final int[] inComment;

  /** For each piece of the old rendering, its position in the new one, or -1. */
  private final int[] inAfter;

  /** A word or one other character, with the space before it. */
  private record Piece(String space, String text, int start) {
    int end() {
      return start + text.length();
    }
  }

  private record Splice(int start, int end, String text) {}

  private WordMerge(String comment, String oldRendering, String newRendering) {
    this.comment = comment;
    written = pieces(comment);
    before = pieces(oldRendering);
    after = pieces(newRendering);
    inComment = Alignment.withMoves(texts(before), texts(written));
    inAfter = Alignment.of(texts(before), texts(after));
  }

  /** Returns the changed comment, or null if the changes cannot be placed. */
  static @Nullable String merge(String comment, String oldRendering, String newRendering) {
    return new WordMerge(comment, oldRendering, newRendering).merge();
  }

  private static List<Piece> pieces(String text) {
    List<Piece> pieces = new ArrayList<>();
    Matcher piece = Pattern.compile("(\\s*+)([\\p{L}\\p{N}\\p{M}]++|\\S)").matcher(text);
    while (piece.find()) {
      pieces.add(new Piece(piece.group(1), piece.group(2), piece.start(2)));
    }
    return pieces;
  }

  private static List<String> texts(List<Piece> pieces) {
    return pieces.stream().map(Piece::text).toList();
  }

  /** Merges the gaps between anchors, which are the pieces that all three texts share. */
  private @Nullable String merge() {
    List<Splice> splices = new ArrayList<>();
    int left = -1;
    for (int right = 0; right <= before.size(); right++) {
      if (right == before.size() || (inAfter[right] >= 0 && inComment[right] >= 0)) {
        if (!gap(before, left, right).equals(gap(after, afterAt(left), afterAt(right)))) {
          splices.add(splice(left, right));
        }
        left = right;
      }
    }
    splices.sort(Comparator.comparingInt(Splice::start));
    StringBuilder merged = new StringBuilder();
    int done = 0;
    for (Splice splice : splices) {
      if (splice.start < done || splice.end < splice.start) {
        return null;
      }
      merged.append(comment, done, splice.start).append(splice.text);
      done = splice.end;
    }
    return merged.append(comment, done, comment.length()).toString();
  }

  private int afterAt(int position) {
    return position < 0 ? -1 : position == before.size() ? after.size() : inAfter[position];
  }

  private int writtenAt(int position) {
    return position < 0 ? -1 : position == before.size() ? written.size() : inComment[position];
  }

  /** Returns all that stands between two pieces. */
  private static String gap(List<Piece> pieces, int left, int right) {
    StringBuilder gap = new StringBuilder();
    for (int i = left + 1; i < right; i++) {
      gap.append(pieces.get(i).space).append(pieces.get(i).text);
    }
    return gap.append(spaceAt(pieces, right)).toString();
  }

  private static String spaceAt(List<Piece> pieces, int position) {
    return position < pieces.size() ? pieces.get(position).space : "";
  }

  private Splice splice(int left, int right) {
    int from = left + 1;
    int to = right;
    while (from < to && inComment[from] < 0 && inAfter[from] == afterAt(left) + from - left) {
      from++;
    }
    while (to > from
        && inComment[to - 1] < 0
        && inAfter[to - 1] == afterAt(right) - (right - to + 1)) {
      to--;
    }
    int newLeft = afterAt(left) + from - left - 1;
    int newRight = afterAt(right) - (right - to);
    if (from < to && isRun(from, to)) {
      return replace(inComment[from] - 1, inComment[to - 1] + 1, from - 1, to, newLeft, newRight);
    }
    int place =
        from == to ? placeForNewWords(left, right, from, spaceAt(after, newLeft + 1)) : NOWHERE;
    return place != NOWHERE
        ? replace(place, place + 1, from - 1, to, newLeft, newRight)
        : replace(writtenAt(left), writtenAt(right), left, right, afterAt(left), afterAt(right));
  }

  /**
   * Returns the piece of the comment after which words go that replace nothing. Between the two
   * anchors the comment may have markup that the rendering lacks, or parts in another order.
   */
  private int placeForNewWords(int left, int right, int position, String space) {
    boolean newLine = space.contains("\n");
    boolean moved =
        writtenAt(right) <= writtenAt(left)
            || Arrays.stream(inComment)
                .anyMatch(at -> at > writtenAt(left) && at < writtenAt(right));
    if (position == left + 1 && left >= 0 && (position < right || !newLine || moved)) {
      return writtenAt(left);
    }
    boolean joinsRight = position == right && right < before.size() && (!newLine || moved);
    return joinsRight ? writtenAt(right) - 1 : NOWHERE;
  }

  private boolean isRun(int from, int to) {
    for (int i = from; i < to; i++) {
      if (inComment[i] < 0 || inComment[i] - inComment[from] != i - from) {
        return false;
      }
    }
    return true;
  }

  /** Replaces what is between two pieces of the comment. Space that is not edited stays. */
  private Splice replace(
      int left, int right, int oldLeft, int oldRight, int newLeft, int newRight) {
    int start = left < 0 ? 0 : written.get(left).end();
    int end = right < written.size() ? written.get(right).start : comment.length();
    String leading = spaceAt(written, left + 1);
    String trailing = spaceAt(written, right);
    String newLeading = spaceAt(after, newLeft + 1);
    String newTrailing = spaceAt(after, newRight);
    boolean keepsTrailing = newTrailing.equals(spaceAt(before, oldRight));
    boolean keepsLeading = newLeading.equals(spaceAt(before, oldLeft + 1));
    if (newLeft + 1 == newRight) {
      boolean breaks = keepsLeading && leading.contains("\n") && !trailing.contains("\n");
      return new Splice(
          start,
          end,
          breaks || (keepsLeading && !keepsTrailing)
              ? leading
              : keepsTrailing ? trailing : newTrailing);
    }
    String words = gap(after, newLeft, newRight).strip();
    keepsLeading &= left + 1 < right || !keepsTrailing;
    return new Splice(
        start,
        end,
        (keepsLeading ? leading : newLeading) + words + (keepsTrailing ? trailing : newTrailing));
  }
}
