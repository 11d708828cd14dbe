package dev.plaindoc.core.token;

import java.util.List;

/** Finds keywords in a character array without making a string. */
final class KeywordTable {
  private final char[][] words;

  private final int mask;

  /** 0x20 folds ASCII letters to lower case; it changes no other keyword character's match. */
  private final int fold;

  KeywordTable(List<String> keywords, boolean caseSensitive) {
    int size = Integer.highestOneBit(keywords.size() * 8 + 1) * 2;
    words = new char[size][];

    mask = size - 1;
    fold = caseSensitive ? 0 : 0x20;
    for (String keyword : keywords) {
      char[] word = keyword.toCharArray();
      if (word.length > 0 && !contains(word, 0, word.length)) {
        int slot = slot(word, 0, word.length);
        while (words[slot] != null) {
          slot = (slot + 1) & mask;
        }
        words[slot] = word;
      }
    }
  }

  boolean contains(char[] text, int start, int end) {
    for (int slot = slot(text, start, end); ; slot = (slot + 1) & mask) {
      char[] word = words[slot];
      if (word == null) {
        return false;
      }
      if (word.length == end - start && matches(word, text, start)) {
        return true;
      }
    }
  }

  /** Hashes the length and both ends only, which spares a pass over every word. */
  private int slot(char[] text, int start, int end) {
    return ((text[start] | fold) * 61 + (text[end - 1] | fold) * 523 + (end - start) * 13) & mask;
  }

  private boolean matches(char[] word, char[] text, int start) {
    for (int i = 0; i < word.length; i++) {
      if ((word[i] | fold) != (text[start + i] | fold)) {
        return false;
      }
    }
    return true;
  }
}
