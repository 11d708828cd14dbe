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
    int start = sign + 1;
    while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
      start++;
    }
    int at = start;
    while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    int operand = at;
    int codeEnd = at;
    int entries = 0;
    while (at < text.length() && text.charAt(at) != '\n') {
      boolean comment = text.startsWith("/*", at) || text.startsWith("//", at);
      // Where several comments point back, each is about an entry of a list, the last one too.
      boolean entry = text.startsWith("/**<", at) || text.startsWith("/*!<", at);
      boolean blank = text.charAt(at) <= ' ';
      at = text.startsWith("\\\n", at) ? at + 2 : PreprocessingToken.end(text, at);
      codeEnd = (comment && !(entry && entries++ > 0)) || blank ? codeEnd : at;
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
    return keyword.startsWith("if") || keyword.startsWith("el") || keyword.equals("endif");
  }
}
