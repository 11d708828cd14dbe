package dev.plaindoc.languages.cpp.preprocessor;

import java.util.ArrayList;
import java.util.List;

/**
 * A token of the preprocessor.
 *
 * @param spaced whether white space stands before it
 * @param origin its offset in the file that is being read, or -1 if it comes from a macro's body
 */
record PreprocessingToken(String text, boolean spaced, int origin) {
  static final int GENERATED = -1;

  /**
   * Cuts a text into names, numbers, literals, comments and single symbols, with {@code ##} as one.
   */
  static List<PreprocessingToken> split(String text) {
    List<PreprocessingToken> pieces = new ArrayList<>();
    boolean spaced = false;
    for (int at = 0; at < text.length(); ) {
      if (text.charAt(at) <= ' ' || text.startsWith("\\\n", at)) {
        spaced = true;
        at++;
      } else {
        int end = end(text, at);
        pieces.add(
            new PreprocessingToken(
                text.substring(at, end).replace("\\\n", "\n"), spaced, GENERATED));
        spaced = false;
        at = end;
      }
    }
    return pieces;
  }

  /** Returns the end of the token that starts at an offset. */
  static int end(String text, int start) {
    char first = text.charAt(start);
    int at = start + 1;
    if (isNamePart(first)) {
      at = nameEnd(text, at);
      while (Character.isDigit(first) && at < text.length() && ".'".indexOf(text.charAt(at)) >= 0) {
        at = nameEnd(text, at + 1);
      }
    } else if (first == '"' || first == '\'') {
      while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      at = at < text.length() && text.charAt(at) == first ? at + 1 : start + 1;
    } else if (first == '/' && text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      at = close < 0 ? text.length() : close + 2;
    } else if (first == '/' && text.startsWith("//", start)) {
      int close = text.indexOf('\n', start);
      at = close < 0 ? text.length() : close;
    } else if (first == '#' && text.startsWith("##", start)) {
      at++;
    }
    return at;
  }

  /** Returns the end of the letters, digits and underscores at an offset. */
  static int nameEnd(String text, int start) {
    int at = start;
    for (int length = text.length(); at < length && isNamePart(text.charAt(at)); ) {
      at++;
    }
    return at;
  }

  private static boolean isNamePart(char c) {
    int lower = c | ' ';
    return (lower >= 'a' && lower <= 'z')
        || c == '_'
        || (c != ' ' && Character.isJavaIdentifierPart(c));
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isName() {
    return Character.isJavaIdentifierStart(text.charAt(0));
  }

  boolean isComment() {
    return text.startsWith("/*") || text.startsWith("//");
  }

  /** Returns 1 for an opening parenthesis, -1 for a closing one, and else 0. */
  int nesting() {
    return is("(") ? 1 : is(")") ? -1 : 0;
  }

  PreprocessingToken spaced(boolean wanted) {
    return wanted == spaced ? this : new PreprocessingToken(text, wanted, origin);
  }
}
