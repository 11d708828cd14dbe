package dev.plaindoc.languages.python;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Python: it folds each expression and indented block into one terminal,
 * and marks the ends of logical lines.
 */
final class PythonScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(PythonParser.VOCABULARY);

  private static final WordSet DEFINITIONS = new WordSet("def class import from");
  private static final WordSet COMPOUNDS = new WordSet("if elif else try except finally with");
  private static final int COLON = TERMINALS.type(":");
  private static final int EQUALS = TERMINALS.type("=");
  private static final int ARROW = TERMINALS.type("->");
  private static final int FROM = TERMINALS.type("from");
  private static final int IMPORT = TERMINALS.type("import");
  private static final int DEF = TERMINALS.type("def");
  private static final int CLASS = TERMINALS.type("class");

  private final CodeTokens code;

  PythonScanner(CodeTokens code) {
    this.code = code;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    int limit = member.limit();
    boolean compound = code.isAny(member.start(), COMPOUNDS);
    if (last == 0 || last == PythonParser.DECORATOR) {
      scanStart(at, member);
    } else if (last == COLON && (compound || member.has(DEF) || member.has(CLASS))) {
      member.add(PythonParser.BLOCK, blockEnd(at, member));
    } else if (startsLogicalLine(at) && last != PythonParser.END && last != PythonParser.BLOCK) {
      // After a malformed def or class line, skip its block, which must not leak into the enclosing
      // scope.
      member.add(
          PythonParser.END, member.has(DEF) || member.has(CLASS) ? blockEnd(at, member) : at);
    } else if (last == EQUALS && chainedTargetEnd(at, limit) > at) {
      member.add(PythonParser.WORD, chainedTargetEnd(at, limit));
    } else if (last == EQUALS || last == IMPORT) {
      member.addOrNext(PythonParser.VALUE, lineEnd(at, limit, ';'));
    } else if (last == COLON) {
      member.addOrNext(
          PythonParser.VALUE, Math.min(lineEnd(at, limit, '='), lineEnd(at, limit, ';')));
    } else if (last == ARROW || (compound && member.size() == 1)) {
      member.addOrNext(PythonParser.VALUE, lineEnd(at, limit, ':'));
    } else if (last == FROM) {
      int end = at;
      while (end < limit && !code.is(end, "import") && !startsLogicalLine(end)) {
        end++;
      }
      member.addOrNext(PythonParser.VALUE, end);
    } else if (code.symbol(at) == '\\') {
      scanContinued(at + 1, member);
    } else if (code.kind(at) == Tokens.Kind.WORD) {
      member.add(PythonParser.WORD, at + 1);
    } else {
      member.addNext();
    }
  }

  /** A backslash between two parts of a head becomes part of the second. */
  private void scanContinued(int at, MemberTerminals member) {
    if (code.isPair(at, '-', '>')) {
      member.add(ARROW, at + 2);
    } else {
      int type =
          switch (code.symbol(at)) {
            case '=' -> EQUALS;
            case ':' -> COLON;
            case '(' -> PythonParser.PARENS;
            default -> PythonParser.OTHER;
          };
      member.add(type, code.skip(at));
    }
  }

  private void scanStart(int at, MemberTerminals member) {
    int limit = member.limit();
    if (code.symbol(at) == '@') {
      member.add(PythonParser.DECORATOR, lineEnd(at + 1, limit, ';'));
    } else if (code.symbol(at) == ';'
        || code.isAny(at, DEFINITIONS)
        || code.isAny(at, COMPOUNDS)
        || (code.is(at, "async") && code.is(at + 1, "def"))
        || (code.is(at, "type")
            && code.kind(at + 1) == Tokens.Kind.WORD
            && !code.startsLine(at + 1))) {
      member.addNext();
    } else if (isAssignment(at)) {
      member.add(PythonParser.WORD, at + 1);
    } else {
      int end = lineEnd(code.skip(at), limit, ';');
      member.add(PythonParser.STATEMENT, code.symbol(end - 1) == ':' ? blockEnd(end, member) : end);
    }
  }

  private boolean isAssignment(int from) {
    int at = from;
    while (code.kind(at) == Tokens.Kind.WORD && code.symbol(at + 1) == ',') {
      at += 2;
    }
    return code.kind(at) == Tokens.Kind.WORD
        && (code.symbol(at + 1) == ':'
            || (code.symbol(at + 1) == '=' && code.symbol(at + 2) != '='));
  }

  /** Returns the end of a further name that is assigned, as in {@code a = b = 1}, or else -1. */
  private int chainedTargetEnd(int at, int limit) {
    int name = code.symbol(at) == '\\' ? at + 1 : at;
    boolean assigned =
        name + 2 < limit
            && code.kind(name) == Tokens.Kind.WORD
            && code.symbol(name + 1) == '='
            && code.symbol(name + 2) != '=';
    return assigned ? name + 1 : -1;
  }

  private boolean startsLogicalLine(int at) {
    return code.startsLine(at) && code.symbol(at - 1) != '\\';
  }

  /** Returns the end of the logical line, or the position of a symbol on it. */
  int lineEnd(int from, int limit, char stop) {
    int at = from;
    while (at < limit && !startsLogicalLine(at) && (code.symbol(at) != stop || isInOperator(at))) {
      at = code.skip(at);
    }
    return Math.min(at, limit);
  }

  private boolean isInOperator(int at) {
    return code.isPair(at, ':', '=') || (code.symbol(at) == ':' && code.is(at - 1, "lambda"));
  }

  private int blockEnd(int from, MemberTerminals member) {
    int indent = code.indent(member.start());
    int at = from;
    while (at < member.limit() && !(startsLogicalLine(at) && code.indent(at) <= indent)) {
      at = code.skip(at);
    }
    return at;
  }
}
