package dev.plaindoc.languages.swift;

import static dev.plaindoc.languages.prose.TextScans.charAt;
import static dev.plaindoc.languages.prose.TextScans.isTriple;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.languages.prose.TextScans;

/** Reads strings with interpolations, raw strings, regular expressions and names in backticks. */
final class SwiftHook implements TokenHook {
  private static final int DEEPEST_INTERPOLATION = 16;

  /** Where the last failed search ended. Not repeating it keeps the time linear. */
  private int noCloserBefore;

  @Override
  public String triggers() {
    return "\"#`/";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    int end =
        offset < noCloserBefore
            ? -1
            : switch (text[offset]) {
              case '`' -> endOnLine(text, offset, '`');
              case '/' -> startsPattern(text, offset, sink) ? endOnLine(text, offset, '/') : -1;
              case '"', '#' -> literalEnd(text, offset, 0);
              default -> -1;
            };
    if (end < 0) {
      return offset;
    }
    sink.add(text[offset] == '`' ? Kind.WORD : Kind.STRING, offset, end);
    return end;
  }

  /** A slash starts a regular expression where a value may start, unless it is an operator. */
  private static boolean startsPattern(char[] text, int slash, Sink sink) {
    char next = charAt(text, slash + 1);
    int before = sink.count() - 1;
    return next > ' '
        && "/*),".indexOf(next) < 0
        && ("=(,:[".indexOf(sink.symbol(before)) >= 0 || sink.is(before, "return"));
  }

  private int endOnLine(char[] text, int start, char closer) {
    int at = start + 1;
    while (at < text.length && text[at] != closer && text[at] != '\n') {
      at += text[at] == '\\' && charAt(text, at + 1) != '\n' ? 2 : 1;
    }
    return charAt(text, at) == closer && at > start + 1 ? at + 1 : fail(start + 1);
  }

  /** Returns the end of a literal that may have number signs around it, or -1. */
  private int literalEnd(char[] text, int start, int depth) {
    int hashes = TextScans.runLength(text, start, '#');
    int opener = start + hashes;
    char quote = charAt(text, opener);
    if (quote != '"' && quote != '/') {
      return fail(opener);
    }
    int quotes = isTriple(text, opener, '"') && charAt(text, opener + 3) <= ' ' ? 3 : 1;
    int at = opener + quotes;
    while (at >= 0 && at < text.length && (quotes == 3 || quote == '/' || text[at] != '\n')) {
      char c = text[at];
      if (c == quote
          && (quotes == 1 || isTriple(text, at, '"'))
          && (hashes == 0 || TextScans.runLength(text, at + quotes, '#') >= hashes)) {
        return at + quotes + hashes;
      } else if (c == '\\'
          && quote == '"'
          && (hashes == 0 || TextScans.runLength(text, at + 1, '#') == hashes)) {
        at += 2 + hashes;
        at = charAt(text, at - 1) == '(' ? interpolationEnd(text, at, depth + 1) : at;
      } else {
        at++;
      }
    }
    return fail(at);
  }

  private int interpolationEnd(char[] text, int from, int depth) {
    int parentheses = 1;
    int at = from;
    while (at >= 0 && at < text.length && depth < DEEPEST_INTERPOLATION) {
      char c = text[at];
      parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (parentheses == 0) {
        return at + 1;
      }
      boolean literal = c == '"' || (c == '#' && charAt(text, at + 1) == '"');
      at = literal ? literalEnd(text, at, depth) : at + 1;
    }
    return fail(at);
  }

  private int fail(int at) {
    noCloserBefore = Math.max(noCloserBefore, at);
    return -1;
  }
}
