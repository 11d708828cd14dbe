package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** Reports the macros that a file defines, in C's notation or in SystemVerilog's. */
public final class Macros {
  private static final String DEFINE = "define";
  private static final int LONGEST_VALUE = 60;

  private Macros() {}

  /** Declares every macro but an include guard. One that is defined again is secondary. */
  public static void declare(Tokens tokens, DeclarationParser.Sink sink) {
    Set<String> seen = new HashSet<>();
    String source = tokens.source();
    int previous = -1;
    for (int token = 0; token < tokens.count(); token++) {
      if (tokens.kind(token) != Tokens.Kind.DIRECTIVE) {
        continue;
      }
      int end = tokens.end(token);
      int keyword = afterSpace(source, tokens.start(token) + 1, end);
      int name =
          source.startsWith(DEFINE, keyword)
              ? afterSpace(source, keyword + DEFINE.length(), end)
              : end;
      int nameEnd = name;
      while (nameEnd < end && isNamePart(source.charAt(nameEnd))) {
        nameEnd++;
      }
      String text = nameEnd > name ? source.substring(name, nameEnd) : "";
      if (!text.isEmpty()
          && !(afterSpace(source, nameEnd, end) >= end - 1
              && isGuard(tokens, previous, text, source.substring(nameEnd, end).strip()))) {
        String head =
            source.startsWith(DEFINE + " ", tokens.start(token) + 1)
                    && name == keyword + DEFINE.length() + 1
                ? source.substring(tokens.start(token), nameEnd)
                : source.charAt(tokens.start(token)) + DEFINE + " " + text;
        sink.declare(
            Declaration.builder("Macro", text, name)
                .span(tokens.start(token), end)
                .prototype(head.concat(rest(source, nameEnd, end)))
                .secondary(!seen.add(text))
                .build());
      }
      previous = token;
    }
  }

  private static int afterSpace(String source, int from, int end) {
    int at = from;
    while (at < end && source.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private static boolean isGuard(Tokens tokens, int previous, String name, String value) {
    if (previous < 0 || !(value.isEmpty() || (value.equals("1") && name.contains("_H")))) {
      return false;
    }
    String condition = tokens.text(previous);
    return condition.contains(name)
        && (condition.contains("ifndef") || condition.contains("!defined"));
  }

  /** Returns the parameters, or else a short value. */
  private static String rest(String source, int from, int to) {
    if (!source.startsWith("(", from)) {
      String value = oneLine(source.substring(afterSpace(source, from, to), to));
      return value.isEmpty() || value.length() > LONGEST_VALUE ? "" : " ".concat(value);
    }
    int depth = 0;
    for (int at = from; at < to; at++) {
      depth += source.charAt(at) == '(' ? 1 : source.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        return oneLine(source.substring(from, at + 1));
      }
    }
    return "";
  }

  private static boolean isNamePart(char c) {
    return (c >= 'A' && c <= 'Z') || c == '_' || Character.isJavaIdentifierPart(c);
  }

  private static String oneLine(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) > ' ') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringJoiner line = new StringJoiner(" ");
    StringTokenizer words = new StringTokenizer(text.replace("\\\n", " "));
    while (words.hasMoreTokens()) {
      line.add(words.nextToken());
    }
    return line.toString();
  }
}
