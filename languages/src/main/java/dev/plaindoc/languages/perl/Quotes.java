package dev.plaindoc.languages.perl;

import java.util.BitSet;

/** Finds the ends of the delimited texts of one file. Each method gives -1 if there is none. */
final class Quotes {
  /** The delimiters that nothing closes any more. Not searching again keeps time linear. */
  private final BitSet unclosed = new BitSet();

  static boolean isInWord(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** Passes over space, and over comments after space. */
  static int delimiterAfter(char[] text, int start) {
    int at = start;
    boolean comment = false;
    while (at < text.length && (comment || text[at] <= ' ' || (text[at] == '#' && at > start))) {
      comment = text[at] == '#' || (comment && text[at] != '\n');
      at++;
    }
    return at;
  }

  /** Returns the end of a text, or of the two texts of a substitution. */
  int end(char[] text, int open, int parts) {
    if (open >= text.length || unclosed.get(text[open])) {
      return -1;
    }
    char opener = text[open];
    int pair = "([{<".indexOf(opener);
    char closer = pair < 0 ? opener : ")]}>".charAt(pair);
    int depth = 1;
    for (int at = open + 1; at < text.length; at++) {
      char c = text[at];
      if (c == closer && --depth == 0) {
        return parts == 1 ? at + 1 : end(text, pair < 0 ? at : delimiterAfter(text, at + 1), 1);
      } else if (c == '\\') {
        at++;
      } else if (c == opener) {
        depth++;
      }
    }
    unclosed.set(opener);
    return -1;
  }

  /** Returns the end of a pattern with its flags. */
  int patternEnd(char[] text, int open, int parts) {
    int at = end(text, open, parts);
    while (at >= 0 && at < text.length && text[at] >= 'a' && text[at] <= 'z') {
      at++;
    }
    return at;
  }
}
