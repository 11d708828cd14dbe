package dev.plaindoc.languages.kotlin;

import static dev.plaindoc.languages.prose.TextScans.charAt;
import static dev.plaindoc.languages.prose.TextScans.isTriple;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens.Kind;

/** Reads strings with templates, which may hold more strings, and names in backticks. */
final class KotlinHook implements TokenHook {
  private static final int DEEPEST_TEMPLATE = 16;

  /** Where the last failed search ended. Not repeating it keeps the time linear. */
  private int noCloserBefore;

  @Override
  public String triggers() {
    return "\"`";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    boolean name = text[offset] == '`';
    if (offset < noCloserBefore || (!name && text[offset] != '"')) {
      return offset;
    }
    int end = name ? nameEnd(text, offset) : stringEnd(text, offset, 0);
    if (end < 0) {
      return offset;
    }
    sink.add(name ? Kind.WORD : Kind.STRING, offset, end);
    return end;
  }

  private int nameEnd(char[] text, int start) {
    int at = start + 1;
    while (at < text.length && text[at] != '`' && text[at] != '\n') {
      at++;
    }
    return charAt(text, at) == '`' && at > start + 1 ? at + 1 : fail(at);
  }

  private int stringEnd(char[] text, int start, int depth) {
    boolean raw = isTriple(text, start, '"');
    int dollars = Math.max(1, dollarsBefore(text, start));
    int at = start + (raw ? 3 : 1);
    while (at >= 0 && at < text.length && (raw || text[at] != '\n')) {
      char c = text[at];
      if (c == '"' && !raw) {
        return at + 1;
      } else if (c == '"' && isTriple(text, at, '"') && !isTriple(text, at + 1, '"')) {
        return at + 3;
      } else if (c == '$' && charAt(text, at + 1) == '{') {
        boolean template = dollars == 1 || dollarsBefore(text, at + 1) >= dollars;
        at = template ? templateEnd(text, at + 2, depth + 1) : at + 1;
      } else {
        at += c == '\\' && !raw ? 2 : 1;
      }
    }
    return fail(at);
  }

  private int templateEnd(char[] text, int from, int depth) {
    int braces = 1;
    int at = from;
    while (at >= 0 && at < text.length && depth < DEEPEST_TEMPLATE) {
      char c = text[at];
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (braces == 0) {
        return at + 1;
      } else if (c == '"') {
        at = stringEnd(text, at, depth);
      } else if (c == '\'' && at + 3 < text.length && text[at + 1] == '\\') {
        at += text[at + 2] == 'u' ? 8 : 4;
      } else {
        at += c == '\'' && charAt(text, at + 2) == '\'' ? 3 : 1;
      }
    }
    return fail(at);
  }

  private int fail(int at) {
    noCloserBefore = Math.max(noCloserBefore, at);
    return -1;
  }

  private static int dollarsBefore(char[] text, int offset) {
    int at = offset;
    while (at > 0 && text[at - 1] == '$') {
      at--;
    }
    return offset - at;
  }
}
