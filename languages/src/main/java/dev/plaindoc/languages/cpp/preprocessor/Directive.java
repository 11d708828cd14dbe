package dev.plaindoc.languages.cpp.preprocessor;

import java.util.ArrayList;
import java.util.List;

/**
 * A line for the preprocessor, with those that continue it.
 *
 * @param keyword the word after the number sign
 * @param operand the rest, with its comments
 * @param end the offset after it
 */
record Directive(String keyword, String operand, int end) {
  /** Reads the directive whose sign is at an offset. */
  static Directive at(String text, int sign) {
    int start = keywordStart(text, sign);
    int at = PreprocessingToken.nameEnd(text, start);
    int operand = at;
    int codeEnd = at;
    int entries = 0;
    for (char c; at < text.length() && (c = text.charAt(at)) != '\n'; ) {
      boolean comment = c == '/' && (text.startsWith("/*", at) || text.startsWith("//", at));
      // Where several comments point back, each is about an entry of a list, the last one too.
      boolean entry = comment && (text.startsWith("/**<", at) || text.startsWith("/*!<", at));
      at = c == '\\' && text.startsWith("\\\n", at) ? at + 2 : PreprocessingToken.end(text, at);
      codeEnd = (comment && !(entry && entries++ > 0)) || c <= ' ' ? codeEnd : at;
    }
    return new Directive(
        text.substring(start, operand), text.substring(operand, codeEnd).strip(), codeEnd);
  }

  /** Returns all directives of a file. */
  static List<Directive> allIn(String text) {
    List<Directive> directives = new ArrayList<>();
    boolean startsLine = true;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (c == '#' && startsLine) {
        directives.add(at(text, at));
        at = directives.get(directives.size() - 1).end;
      } else {
        at = c == '/' || c == '"' || c == '\'' ? PreprocessingToken.end(text, at) : at + 1;
      }
      startsLine = c == '\n' || (startsLine && c <= ' ');
    }
    return directives;
  }

  /** Returns the name that the operand starts with, or an empty string. */
  String name() {
    return operand.isEmpty() || !Character.isJavaIdentifierStart(operand.charAt(0))
        ? ""
        : operand.substring(0, PreprocessingToken.end(operand, 0));
  }

  boolean isConditional() {
    return isConditional(keyword, -1);
  }

  /** Returns whether the directive at a sign is a conditional, without reading all of it. */
  static boolean isConditional(String text, int sign) {
    int start = keywordStart(text, sign);
    return text.startsWith("if", start)
        || text.startsWith("el", start)
        || text.startsWith("endif", start);
  }

  private static int keywordStart(String text, int sign) {
    int start = sign + 1;
    while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
      start++;
    }
    return start;
  }
}
