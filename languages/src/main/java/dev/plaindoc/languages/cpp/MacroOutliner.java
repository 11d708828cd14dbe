package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.HashSet;
import java.util.Set;

/** Reports the macros that a file defines, in C's notation or in SystemVerilog's. */
public final class MacroOutliner {
  private static final String DEFINE = "define";
  private static final int LONGEST_VALUE = 60;

  private final Tokens tokens;
  private final String source;
  private final DeclarationParser.Sink sink;
  private final Set<String> seen = new HashSet<>();

  /** The directive being read. It is reused, since some headers are almost all macros. */
  private char[] line = new char[128];

  private int length;

  private MacroOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    this.tokens = tokens;
    this.source = tokens.source();
    this.sink = sink;
  }

  /** Declares every macro but an include guard. One that is defined again is secondary. */
  public static void declare(CodeTokens code, DeclarationParser.Sink sink) {
    MacroOutliner macros = new MacroOutliner(code.tokens(), sink);
    int previous = -1;
    for (int token = code.nextDirective(0); token >= 0; token = code.nextDirective(token + 1)) {
      macros.read(token, previous);
      previous = token;
    }
  }

  private void read(int directive, int previous) {
    int start = tokens.start(directive);
    length = tokens.end(directive) - start;
    line = length < line.length ? line : new char[2 * length];
    source.getChars(start, start + length, line, 0);
    int keyword = afterSpace(1);
    if (!source.startsWith(DEFINE, start + keyword)) {
      return;
    }
    int nameStart = afterSpace(keyword + DEFINE.length());
    int nameEnd = afterName(nameStart);
    if (nameEnd == nameStart || nameStart == keyword + DEFINE.length()) {
      return;
    }
    String name = source.substring(start + nameStart, start + nameEnd);
    int value = afterSpace(nameEnd);
    if (!isGuard(previous, name, value)) {
      sink.declare(
          Declaration.builder("Macro", name, start + nameStart)
              .span(start, start + length)
              .prototype(prototype(keyword, nameStart, nameEnd, value))
              .secondary(!seen.add(name))
              .build());
    }
  }

  private int afterSpace(int from) {
    char[] text = line;
    int at = from;
    while (at < length && text[at] <= ' ') {
      at++;
    }
    return at;
  }

  private int afterName(int from) {
    char[] text = line;
    int at = from;
    for (; at < length; at++) {
      char c = text[at];
      if (!((c >= 'A' && c <= 'Z') || c == '_' || Character.isJavaIdentifierPart(c))) {
        break;
      }
    }
    return at;
  }

  private boolean isGuard(int previous, String name, int value) {
    boolean one = value == length - 1 && line[value] == '1' && name.contains("_H");
    if (previous < 0 || !(value == length || one)) {
      return false;
    }
    String condition = tokens.text(previous);
    return condition.contains(name)
        && (condition.contains("ifndef") || condition.contains("!defined"));
  }

  /** Returns the head with the parameters, or else with a short value. It overwrites the line. */
  private String prototype(int keyword, int nameStart, int nameEnd, int value) {
    System.arraycopy(line, keyword, line, 1, DEFINE.length());
    int head = 1 + DEFINE.length();
    boolean parameters = nameEnd < length && line[nameEnd] == '(';
    int end = parameters ? parametersEnd(nameEnd) : length;

    line[head++] = ' ';
    System.arraycopy(line, nameStart, line, head, nameEnd - nameStart);
    head += nameEnd - nameStart;
    int whole = moveWords(parameters ? nameEnd : value, end, head, value > nameEnd);
    return new String(line, 0, parameters || whole - head <= LONGEST_VALUE + 1 ? whole : head);
  }

  private int parametersEnd(int opener) {
    int depth = 0;
    for (int at = opener; at < length; at++) {
      depth += line[at] == '(' ? 1 : line[at] == ')' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return opener;
  }

  /** Moves a range forward as one line with single spaces, and returns where it then ends. */
  private int moveWords(int from, int to, int target, boolean afterSpace) {
    char[] text = line;
    int write = target;
    boolean spaced = afterSpace;
    for (int at = from; at < to; at++) {
      char c = text[at];
      if (c <= ' ' || (c == '\\' && at + 1 < to && text[at + 1] == '\n')) {
        spaced = true;
      } else {
        if (spaced) {
          text[write++] = ' ';
        }
        spaced = false;
        text[write++] = c;
      }
    }
    return write;
  }
}
