package dev.plaindoc.grammars;

import java.util.Arrays;

/** A set of ASCII words that is searched without making a string. Immutable. */
public final class WordSet {
  private static final int ASCII = 128;

  private final String[][] byFirstCharacter = new String[ASCII][0];

  /** Takes words that are separated by single spaces, such as {@code "class enum"}. */
  public WordSet(String words) {
    for (String word : words.split(" ", -1)) {
      if (word.isEmpty() || word.charAt(0) >= ASCII) {
        throw new IllegalArgumentException("not ASCII words with one space between them: " + words);
      }
      String[] others = byFirstCharacter[word.charAt(0)];
      String[] all = Arrays.copyOf(others, others.length + 1);
      all[others.length] = word;
      byFirstCharacter[word.charAt(0)] = all;
    }
  }

  boolean contains(String source, int start, int end) {
    char first = source.charAt(start);
    if (first < ASCII) {
      for (String word : byFirstCharacter[first]) {
        if (word.length() == end - start && source.startsWith(word, start)) {
          return true;
        }
      }
    }
    return false;
  }
}
