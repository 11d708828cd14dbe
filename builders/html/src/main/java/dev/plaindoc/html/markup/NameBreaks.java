package dev.plaindoc.html.markup;

/**
 * Finds where a name or a signature may wrap. Where it runs on without a space for more than a
 * phone's line, it may break between its words.
 */
final class NameBreaks {
  static final int LONGEST_RUN = 20;

  private final char[] name;
  private int runEnd = -1;
  private int position;

  NameBreaks(String name) {
    this.name = name.toCharArray();
  }

  /** Returns the offset of the next break, or -1 after the last. */
  int next() {
    while (position < name.length) {
      while (position < runEnd) {
        if (mayBreak(position++)) {
          return position - 1;
        }
      }
      int start = ++runEnd;
      while (runEnd < name.length && name[runEnd] != ' ') {
        runEnd++;
      }
      position = runEnd - start > LONGEST_RUN ? start + 2 : runEnd;
    }
    return -1;
  }

  private boolean mayBreak(int at) {
    char before = name[at - 1];
    return switch (before) {
      case '.', '_', ':', '/', '\\', '(', '<', '[' -> Character.isLetterOrDigit(name[at]);
      default ->
          before >= 'a'
              && (name[at] < 'a' || name[at] > 'z')
              && Character.isLowerCase(before)
              && Character.isUpperCase(name[at])
              && isLongWord(at);
    };
  }

  private boolean isLongWord(int at) {
    int start = at;
    int end = at;
    while (start > 0 && end - start <= LONGEST_RUN && Character.isLetterOrDigit(name[start - 1])) {
      start--;
    }
    while (end < name.length
        && end - start <= LONGEST_RUN
        && Character.isLetterOrDigit(name[end])) {
      end++;
    }
    return end - start > LONGEST_RUN;
  }
}
