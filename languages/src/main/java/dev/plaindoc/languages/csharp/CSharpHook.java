package dev.plaindoc.languages.csharp;

import static dev.plaindoc.languages.prose.TextScans.charAt;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.prose.TextScans;

/** Reads verbatim, interpolated and raw strings, each as one token. */
final class CSharpHook implements TokenHook {
  private static final int DEEPEST = 50;
  private static final int LONGEST_PREFIX = 16;

  /** Where the last failed search ended. Not repeating it keeps the time linear. */
  private int failedAt;

  @Override
  public String triggers() {
    return "$@\"";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    int end = offset < failedAt ? -1 : stringEnd(text, offset, 0);
    if (end < 0) {
      return offset;
    }
    sink.add(Tokens.Kind.STRING, offset, end);
    return end;
  }

  private int stringEnd(char[] text, int start, int depth) {
    boolean verbatim = false;
    boolean interpolated = false;
    int at = start;
    while (at < text.length
        && at < start + LONGEST_PREFIX
        && (text[at] == '$' || text[at] == '@')) {
      verbatim |= text[at] == '@';
      interpolated |= text[at++] == '$';
    }
    int quotes = TextScans.runLength(text, at, '"');
    if (quotes == 0) {
      return -1;
    }
    if (quotes >= 3 && !verbatim) {
      return rawEnd(text, at + quotes, quotes);
    }
    at++;
    while (at < text.length && (verbatim || text[at] != '\n')) {
      char c = text[at];
      boolean doubled = at + 1 < text.length && text[at + 1] == c;
      if (c == '"' && !(verbatim && doubled)) {
        return at + 1;
      } else if (c == '{' && interpolated && !doubled && depth < DEEPEST) {
        at = holeEnd(text, at + 1, depth + 1);
      } else {
        at += c == '"' || (c == '\\' && !verbatim) || (c == '{' && doubled) ? 2 : 1;
      }
    }
    failedAt = Math.max(failedAt, at);
    return -1;
  }

  private int holeEnd(char[] text, int start, int depth) {
    int open = 0;
    int at = start;
    while (at < text.length && at >= failedAt) {
      char c = text[at];
      if (open == 0 && (c == '}' || c == ':')) {
        // After a colon comes the format, which is text.
        return at + 1;
      } else if (c == '\'') {
        at += charAt(text, at + 1) == '\\' ? 4 : 3;
      } else if (c == '"' || c == '$' || c == '@') {
        at = Math.max(at + 1, stringEnd(text, at, depth));
      } else {
        open += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
        at++;
      }
    }
    return Math.max(at, failedAt);
  }

  private int rawEnd(char[] text, int content, int quotes) {
    int at = content;
    while (at < text.length) {
      int run = TextScans.runLength(text, at, '"');
      if (run >= quotes) {
        return at + run;
      }
      at += run + 1;
    }
    failedAt = text.length;
    return -1;
  }
}
