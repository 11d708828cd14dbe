package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;

/** Reads C++ names, and guesses from their spelling which are macros. */
final class CppNames {
  static final WordSet CLASS_KEYS = new WordSet("class struct union enum");

  private static final WordSet TYPE_OPERATORS =
      new WordSet("decltype typeof __typeof __typeof__ _Atomic _BitInt");
  private static final WordSet ATTRIBUTES =
      new WordSet(
          "__attribute__ __attribute __declspec alignas _Alignas asm __asm __asm__ explicit _Pragma __pragma");
  private static final WordSet RESERVED = new WordSet("_Noreturn _Nullable _Nonnull _Thread_local");
  private static final WordSet DEPRECATIONS = new WordSet("deprecated __deprecated__");
  private static final String DEPRECATED = "DEPRECATED";
  private static final int LONGEST_OPERATOR = 100;
  private static final byte PLAIN = 1;
  private static final byte MACRO = 2;

  private final CodeTokens code;
  private final String source;

  /** How the word at each position is spelled, or 0 until that is first asked. */
  private final byte[] spellings;

  CppNames(CodeTokens code) {
    this.code = code;
    this.source = code.tokens().source();
    this.spellings = new byte[code.count()];
  }

  boolean startsAt(int at) {
    return code.isWord(at) || isScope(at) || (code.symbol(at) == '~' && code.isWord(at + 1));
  }

  boolean isScope(int at) {
    return code.isPair(at, ':', ':');
  }

  boolean isColon(int at) {
    return code.symbol(at) == ':' && !isScope(at);
  }

  /** Returns the end of the name that starts at a position. */
  int end(int from, int limit) {
    int at = isScope(from) ? from + 2 : from;
    while (at < limit) {
      int end = segmentEnd(at, limit);
      if (end == at || !isScope(end) || (end == at + 1 && code.kind(at) == Tokens.Kind.KEYWORD)) {
        return end;
      }
      at = end + 2;
    }
    return limit;
  }

  private int segmentEnd(int from, int limit) {
    if (code.kind(from) == Tokens.Kind.WORD
        && code.symbol(from + 1) != '('
        && code.symbol(from + 1) != '<') {
      return from + 1;
    }
    int at =
        code.symbol(from) == '~' || (isScope(from - 2) && code.is(from, "template"))
            ? from + 1
            : from;
    if (!code.isWord(at)) {
      return from;
    } else if (code.is(at, "operator")) {
      return operatorEnd(at, limit);
    } else if (code.symbol(at + 1) == '('
        && (code.isAny(at, TYPE_OPERATORS) || isScope(code.skip(at + 1)))) {
      return code.skip(at + 1);
    }
    return code.symbol(at + 1) == '<'
        ? Math.max(at + 1, code.angleBracketsEnd(at + 1, limit))
        : at + 1;
  }

  private int operatorEnd(int keyword, int limit) {
    boolean conversion = code.isWord(keyword + 1);
    int at = code.symbol(keyword + 1) == '(' ? code.skip(keyword + 1) : keyword + 1;
    while (at < limit
        && at < keyword + LONGEST_OPERATOR
        && code.symbol(at) != ';'
        && (code.symbol(at) != '(' || code.isAny(at - 1, TYPE_OPERATORS))) {
      at = conversion ? code.skipWithTypeArguments(at, limit) : code.skip(at);
    }
    return at;
  }

  /** Returns where the last segment of a name starts. */
  int lastSegment(int from, int to) {
    if (to == from + 1) {
      return from;
    }
    int at = isScope(from) ? from + 2 : from;
    for (int end = segmentEnd(at, to); end + 2 < to && isScope(end); end = segmentEnd(at, to)) {
      at = end + 2;
    }
    return Math.min(at, to - 1);
  }

  /**
   * Returns the last segment without template arguments: {@code f}, {@code ~A}, {@code operator+}.
   */
  String simple(int segment, int to) {
    if (code.is(segment, "operator")) {
      String rest = code.text(segment + 1, to);
      return code.isWord(segment + 1) ? "operator " + rest : "operator" + rest.replace(" ", "");
    }
    return code.symbol(segment) == '~' ? "~" + code.text(segment + 1) : code.text(segment);
  }

  /** Returns the end of an attribute that starts at a position, or that position. */
  int attributeEnd(int at) {
    if (code.symbol(at) == '[' && code.symbol(at + 1) == '[') {
      return code.skip(at);
    }
    return code.symbol(at + 1) == '(' && code.isAny(at, ATTRIBUTES) ? code.skip(at + 1) : at;
  }

  /** Returns whether a word is spelled as macros are: in capitals, or reserved by underscores. */
  boolean isMacro(int at) {
    if (code.kind(at) != Tokens.Kind.WORD) {
      return false;
    }
    if (spellings[at] == 0) {
      spellings[at] = isSpelledAsMacro(at) ? MACRO : PLAIN;
    }
    return spellings[at] == MACRO;
  }

  private boolean isSpelledAsMacro(int at) {
    int start = code.start(at);
    int end = code.end(at);
    if (end - start < 2) {
      return false;
    }
    boolean underlined = source.charAt(start + 1) == '_' || source.charAt(end - 1) == '_';
    if (source.charAt(start) == '_' && (underlined || code.isAny(at, RESERVED))) {
      return true;
    }
    // A project's prefix may have small letters, as in Py_DEPRECATED.
    for (int offset = end - 1; offset >= start; offset--) {
      char c = source.charAt(offset);
      if (c >= 'a' && Character.isLowerCase(c)) {
        return end - offset > 4
            && source.charAt(offset + 1) == '_'
            && Character.isUpperCase(source.charAt(start));
      }
    }
    return true;
  }

  /** Returns whether a word is the attribute for deprecation, or a macro that wraps it. */
  boolean isDeprecation(int at) {
    int start = code.start(at);
    int last = code.end(at) - DEPRECATED.length();
    if (last < start) {
      return false;
    }
    if (code.isAny(at, DEPRECATIONS)) {
      return isMacro(at) || code.symbol(at - 1) == '[' || code.symbol(at - 2) == '(';
    }
    for (int offset = start; offset <= last; offset++) {
      if (source.charAt(offset) == 'D' && source.startsWith(DEPRECATED, offset)) {
        return isMacro(at);
      }
    }
    return false;
  }

  /** Returns the end of a word with the arguments that follow it, if any do. */
  int callEnd(int word) {
    return code.symbol(word + 1) == '(' ? code.skip(word + 1) : word + 1;
  }
}
