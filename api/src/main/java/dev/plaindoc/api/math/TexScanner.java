package dev.plaindoc.api.math;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts TeX into commands and characters. The token at the end is empty. */
final class TexScanner {
  private final String tex;
  private int at;

  TexScanner(String tex) {
    this.tex = tex;
  }

  /** Returns the next token without taking it. */
  String peek() {
    while (at < tex.length() && (tex.charAt(at) <= ' ' || tex.charAt(at) == '%')) {
      int lineEnd = tex.charAt(at) == '%' ? tex.indexOf('\n', at) : at;
      at = lineEnd < 0 ? tex.length() : lineEnd + 1;
    }
    if (at == tex.length()) {
      return "";
    }
    int end = tex.offsetByCodePoints(at, 1);
    if (tex.charAt(at) == '\\' && end < tex.length()) {
      boolean word = isLetter(end++);
      while (word && isLetter(end)) {
        end++;
      }
    }
    return tex.substring(at, end).replace('\n', ' ');
  }

  private boolean isLetter(int offset) {
    return offset < tex.length()
        && tex.charAt(offset) < 128
        && Character.isLetter(tex.charAt(offset));
  }

  String next() {
    String token = peek();
    at += token.length();
    return token;
  }

  /** Takes a token if it comes next. */
  boolean take(String token) {
    boolean comes = peek().equals(token);
    at += comes ? token.length() : 0;
    return comes;
  }

  void expect(String token) throws TexException {
    if (!take(token)) {
      throw new TexException(token + " is missing" + (peek().isEmpty() ? "" : " before " + peek()));
    }
  }

  /** Takes the digits that follow one directly, with a decimal point between them. */
  String restOfNumber() {
    int start = at;
    while (isDigit(at) || (tex.startsWith(".", at) && isDigit(at + 1))) {
      at++;
    }
    return tex.substring(start, at);
  }

  private boolean isDigit(int offset) {
    return offset < tex.length() && Character.isDigit(tex.charAt(offset));
  }

  /** Takes what a pattern matches here, and returns it or an empty string. */
  String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(tex).region(at, tex.length());
    String found = matcher.lookingAt() ? matcher.group() : "";
    at += found.length();
    return found;
  }

  /** Takes an argument as it was typed, without its braces. */
  String rawArgument() throws TexException {
    if (!take("{")) {
      return next();
    }
    int start = at;
    for (int depth = 1; at < tex.length(); at++) {
      char c = tex.charAt(at);
      at += c == '\\' ? 1 : 0;
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) {
        return tex.substring(start, at++);
      }
    }
    throw new TexException("} is missing");
  }
}
