package dev.plaindoc.languages.python;

import static dev.plaindoc.languages.prose.TextScans.charAt;
import static dev.plaindoc.languages.prose.TextScans.isTriple;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;

/** Reads strings with their prefixes. One that is a statement of its own is a docstring. */
final class PythonHook implements TokenHook {
  private static final int DEEPEST = 50;
  private static final String PREFIXES = "rRfFbBuUtT";

  /** Where the last failed search ended. Not repeating it keeps the time linear. */
  private int failedAt;

  private int tokensSeen;
  private int openBrackets;

  @Override
  public String triggers() {
    return "\"'" + PREFIXES;
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    int quote = quoteAfterPrefix(text, offset);
    int end = quote < 0 || offset < failedAt ? -1 : stringEnd(text, offset, quote, 0);
    if (end < 0) {
      return offset;
    }
    boolean plain = quote == offset || (quote == offset + 1 && "rRuU".indexOf(text[offset]) >= 0);
    boolean docstring = plain && endsLine(text, end) && startsStatement(text, offset, sink);
    sink.add(docstring ? Tokens.Kind.BLOCK_COMMENT : Tokens.Kind.STRING, offset, end);
    return end;
  }

  private static int quoteAfterPrefix(char[] text, int start) {
    for (int at = start; at < text.length && at <= start + 2; at++) {
      if (text[at] == '"' || text[at] == '\'') {
        return at;
      } else if (PREFIXES.indexOf(text[at]) < 0) {
        break;
      }
    }
    return -1;
  }

  private int stringEnd(char[] text, int start, int quoteAt, int depth) {
    char quote = text[quoteAt];
    boolean formatted = false;
    for (int at = start; at < quoteAt; at++) {
      formatted |= depth < DEEPEST && "fFtT".indexOf(text[at]) >= 0;
    }
    boolean triple = isTriple(text, quoteAt, quote);
    int width = triple ? 3 : 1;
    int at = quoteAt + width;
    while (at < text.length && (triple || text[at] != '\n')) {
      char c = text[at];
      if (c == quote && (!triple || isTriple(text, at, quote))) {
        return at + width;
      } else if (c == '\\') {
        at += charAt(text, at + 1) == '{' ? 1 : 2;
      } else if (c == '{' && formatted) {
        at = charAt(text, at + 1) == '{' ? at + 2 : fieldEnd(text, at + 1, depth + 1);
      } else {
        at++;
      }
    }
    failedAt = Math.max(failedAt, at);
    return -1;
  }

  /** Returns the end of a replacement field's expression; its format is text again. */
  private int fieldEnd(char[] text, int start, int depth) {
    int open = 0;
    int at = start;
    while (at < text.length && at >= failedAt) {
      char c = text[at];
      if (open == 0 && (c == '}' || c == ':')) {
        return at + 1;
      }
      open += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
      int quote = quoteAfterPrefix(text, at);
      boolean string = quote == at || (quote > at && !Character.isLetter(text[at - 1]));
      at = Math.max(at + 1, string ? stringEnd(text, at, quote, depth) : -1);
    }
    return Math.max(at, failedAt);
  }

  private static boolean endsLine(char[] text, int from) {
    int at = from;
    while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    return at == text.length || text[at] == '\n' || text[at] == '#';
  }

  private boolean startsStatement(char[] text, int offset, Tokens tokens) {
    for (; tokensSeen < tokens.count(); tokensSeen++) {
      switch (tokens.symbol(tokensSeen)) {
        case '(', '[', '{' -> openBrackets++;
        case ')', ']', '}' -> openBrackets = Math.max(0, openBrackets - 1);
        // A definition cannot be in brackets, so an unclosed one ends here.
        case '\0' -> openBrackets = isDefinition(tokens, tokensSeen) ? 0 : openBrackets;
        default -> {}
      }
    }
    int last = tokens.count() - 1;
    if (openBrackets > 0 || tokens.symbol(last) == '\\') {
      return false;
    }
    int lineStart = offset;
    while (lineStart > 0 && text[lineStart - 1] != '\n') {
      lineStart--;
    }
    int first = last + 1;
    while (first > 0 && tokens.end(first - 1) > lineStart) {
      first--;
    }
    return first > last
        || (tokens.symbol(last) == ':'
            && (isDefinition(tokens, first) || tokens.is(first, "async")));
  }

  private static boolean isDefinition(Tokens tokens, int token) {
    return tokens.is(token, "def") || tokens.is(token, "class");
  }
}
