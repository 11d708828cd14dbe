package dev.plaindoc.languages.javascript;

import java.util.HashSet;
import java.util.Set;

/**
 * Finds the ends of template literals, regular expressions and JSX elements. Each method returns -1
 * if there is none.
 */
final class ScriptLiterals {
  private static final int DEEPEST = 200;
  private static final Set<String> BEFORE_VALUE =
      Set.of(
          ("return typeof case in of delete void throw new else do yield await default"
                  + " instanceof")
              .split(" "));

  private final String text;
  private int depth;

  /** The characters that may still be read. Failed attempts use it up, which keeps time linear. */
  private long budget;

  private final Set<String> neverClosed = new HashSet<>();

  ScriptLiterals(String text) {
    this.text = text;
    this.budget = 64L * text.length() + 1024;
  }

  /** Returns whether a value, not an operator, follows the code that ends with this character. */
  static boolean expectsValue(String text, int last) {
    char c = text.charAt(last);
    if (Character.isJavaIdentifierPart(c)) {
      int start = last;
      while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
        start--;
      }
      return (start == 0 || text.charAt(start - 1) != '.')
          && BEFORE_VALUE.contains(text.substring(start, last + 1));
    }
    char before = last == 0 ? ' ' : text.charAt(last - 1);
    return switch (c) {
      case ')', ']', '"', '\'', '`', '.', '<' -> c == '<' && before == ' ';
      case '+', '-' -> before != c;
      // TypeScript's assertion, as in "total! / 2".
      case '!' ->
          !(before == ')' || before == ']' || Character.isJavaIdentifierPart(before))
              || text.startsWith("return", last - "return".length());
      default -> true;
    };
  }

  int patternEnd(int start) {
    if (at(start + 1) == '/' || at(start + 1) == '*') {
      return -1;
    }
    boolean inClass = false;
    for (int at = start + 1; has(at) && at(at) != '\n'; at++) {
      char c = at(at);
      if (c == '\\') {
        at++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      } else if (c == '/' && !inClass) {
        return nameEnd(at + 1, "");
      }
    }
    return -1;
  }

  int templateEnd(int start) {
    int at = start + 1;
    while (has(at)) {
      char c = at(at);
      if (c == '`') {
        return at + 1;
      }
      at = c == '$' && at(at + 1) == '{' ? codeEnd(at + 1) : at + (c == '\\' ? 2 : 1);
    }
    return -1;
  }

  /** A cast or type parameter starts like an element, so only a well-formed one counts. */
  int elementEnd(int start) {
    int nameEnd = nameEnd(start + 1, ".:-");
    if (depth == DEEPEST || (nameEnd == start + 1 && at(nameEnd) != '>')) {
      return -1;
    }
    int tagEnd = tagEnd(nameEnd);
    if (tagEnd < 0 || at(tagEnd - 2) == '/') {
      return tagEnd;
    }
    String closer = "</" + text.substring(start + 1, nameEnd);
    if (neverClosed.contains(closer)) {
      return -1;
    }
    int found = text.indexOf(closer, tagEnd);
    budget -= ((found < 0 ? text.length() : found) - tagEnd) / 16;
    if (found < 0) {
      neverClosed.add(closer);
      return -1;
    }
    depth++;
    int at = tagEnd;
    while (has(at) && !text.startsWith("</", at) && at(at) != '}') {
      at = at(at) == '{' ? codeEnd(at) : at(at) == '<' ? elementEnd(at) : at + 1;
    }
    depth--;
    return text.startsWith(closer, at) ? tagEnd(at + closer.length()) : -1;
  }

  private int tagEnd(int start) {
    int at = at(start) == '<' ? typeArgumentsEnd(start) : start;
    while (has(at)) {
      char c = at(at);
      if (c == '>' || (c == '/' && at(at + 1) == '>')) {
        return at + (c == '>' ? 1 : 2);
      } else if (c == '{') {
        at = codeEnd(at);
      } else if (c == '"' || c == '\'') {
        at = after(String.valueOf(c), at + 1);
      } else if (c == '/') {
        at = commentEnd(at);
      } else {
        at = c <= ' ' || "=-:".indexOf(c) >= 0 || Character.isJavaIdentifierPart(c) ? at + 1 : -1;
      }
    }
    return -1;
  }

  private int typeArgumentsEnd(int start) {
    int open = 0;
    for (int at = start; has(at) && at < start + 500; at++) {
      open += at(at) == '<' ? 1 : at(at) == '>' && at(at - 1) != '=' ? -1 : 0;
      if (open == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Returns the offset after the brace that closes embedded code. */
  private int codeEnd(int brace) {
    if (depth == DEEPEST) {
      return -1;
    }
    depth++;
    int open = 1;
    int last = brace;
    int at = brace + 1;
    while (open > 0 && has(at)) {
      char c = at(at);
      int comment = c == '/' ? commentEnd(at) : -1;
      if (c <= ' ' || comment > 0) {
        at = Math.max(at + 1, comment);
      } else {
        open += c == '{' ? 1 : c == '}' ? -1 : 0;
        at = Math.max(at + 1, literalEnd(at, last));
        last = at - 1;
      }
    }
    depth--;
    return open == 0 ? at : -1;
  }

  private int literalEnd(int start, int last) {
    return switch (at(start)) {
      case '`' -> templateEnd(start);
      case '"', '\'' -> stringEnd(start);
      case '/' -> expectsValue(text, last) ? patternEnd(start) : -1;
      case '<' -> expectsValue(text, last) ? elementEnd(start) : -1;
      default -> -1;
    };
  }

  private int stringEnd(int start) {
    for (int at = start + 1; has(at) && at(at) != '\n'; at += at(at) == '\\' ? 2 : 1) {
      if (at(at) == at(start)) {
        return at + 1;
      }
    }
    return -1;
  }

  private int commentEnd(int slash) {
    char second = at(slash + 1);
    return second == '/' ? after("\n", slash) : second == '*' ? after("*/", slash + 2) : -1;
  }

  private int after(String closer, int from) {
    int found = text.indexOf(closer, from);
    budget -= (found < 0 ? text.length() : found) - from;
    return found < 0 ? -1 : found + closer.length();
  }

  private int nameEnd(int start, String joiners) {
    int at = start;
    while (at < text.length()
        && (Character.isJavaIdentifierPart(at(at)) || joiners.indexOf(at(at)) >= 0)) {
      at++;
    }
    return at;
  }

  private boolean has(int offset) {
    return offset >= 0 && offset < text.length() && budget-- > 0;
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\n';
  }
}
