package dev.plaindoc.languages.signature;

import org.jspecify.annotations.Nullable;

/**
 * The pieces of text that were last cut from prototypes. Signatures are kept, and repeat the same
 * few names, whose copies would be a quarter of a project's objects. Threads that race only lose a
 * string from the table.
 */
final class SharedStrings {
  private static final int LONGEST = 40;

  private final @Nullable String[] recent = new String[1 << 12];

  /** Returns a part of a text, given also as its characters. */
  String of(String text, char[] characters, int start, int end) {
    if (end - start > LONGEST) {
      return text.substring(start, end);
    }
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = 31 * hash + characters[at];
    }
    int slot = (hash ^ (hash >>> 12)) & (recent.length - 1);
    String known = recent[slot];
    if (known == null || known.length() != end - start || !text.startsWith(known, start)) {
      known = text.substring(start, end);
      recent[slot] = known;
    }
    return known;
  }
}
