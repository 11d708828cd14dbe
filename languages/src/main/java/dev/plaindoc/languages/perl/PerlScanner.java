package dev.plaindoc.languages.perl;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Perl: it folds each name and value into one terminal, and so too a
 * statement that declares nothing.
 */
final class PerlScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(PerlParser.VOCABULARY);

  private static final WordSet LEXICAL = new WordSet("my our state");
  private static final WordSet AFTER_BLOCK =
      new WordSet(
          "sub package my our use no method class field has BEGIN END if unless for foreach while");
  private static final WordSet DEFINING =
      new WordSet("sub method package class async my our state");
  private static final WordSet PHASES = new WordSet("BEGIN INIT CHECK UNITCHECK END");
  private static final WordSet PARENT_PRAGMAS = new WordSet("base parent");
  private static final WordSet CONSTANT_MAKERS = new WordSet("Readonly const");
  private static final int SUB = TERMINALS.type("sub");
  private static final int METHOD = TERMINALS.type("method");
  private static final int PACKAGE = TERMINALS.type("package");
  private static final int CLASS = TERMINALS.type("class");
  private static final int BASE = TERMINALS.type("base");
  private static final int CONSTANT = TERMINALS.type("constant");
  private static final int READONLY = TERMINALS.type("Readonly");
  private static final int EXTENDS = TERMINALS.type("extends");
  private static final int HAS = TERMINALS.type("has");

  private final CodeTokens code;

  PerlScanner(CodeTokens code) {
    this.code = code;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    boolean named =
        member.has(SUB) || member.has(METHOD) || member.has(PACKAGE) || member.has(CLASS);
    if (last == 0) {
      scanStart(at, member);
    } else if (code.symbol(at) == ';') {
      member.addNext();
    } else if (named) {
      scanHead(at, member);
    } else if (last == BASE
        || last == CONSTANT
        || last == EXTENDS
        || last == HAS
        || last == PerlParser.VARIABLE
        || last == PerlParser.PARENS) {
      member.add(PerlParser.VALUE, code.find(';', at, member.limit()));
    } else if (variableEnd(at) > at) {
      member.add(PerlParser.VARIABLE, variableEnd(at));
    } else if (code.isWord(at) && !startsSubroutine(at)) {
      member.add(PerlParser.NAME, nameEnd(at));
    } else {
      member.addNext();
    }
  }

  private void scanStart(int at, MemberTerminals member) {
    int afterName = nameEnd(at);
    if (code.symbol(at) == ';'
        || code.symbol(at) == '{'
        || startsDefinition(at)
        || startsVariables(at)
        || (code.is(at, "extends") && code.kind(at + 1) == Tokens.Kind.STRING)
        || (code.is(at, "has")
            && (code.symbol(at + 1) == 0
                || code.symbol(at + 1) == '['
                || code.symbol(at + 1) == '('))) {
      member.addNext();
    } else if (code.isAny(at, PHASES) && code.symbol(at + 1) == '{') {
      member.add(PerlParser.STATEMENT, at + 1);
    } else if (code.is(at, "use") && code.isAny(at + 1, PARENT_PRAGMAS)) {
      member.add(BASE, at + 2);
    } else if (code.is(at, "use") && code.is(at + 1, "constant")) {
      member.add(CONSTANT, at + 2);
    } else if (code.isAny(at, CONSTANT_MAKERS) && startsVariables(afterName)) {
      member.add(READONLY, afterName + 1);
    } else if (inheritanceEnd(at) > at) {
      member.add(BASE, inheritanceEnd(at));
    } else {
      member.add(PerlParser.STATEMENT, statementEnd(at, member.limit()));
    }
  }

  private void scanHead(int at, MemberTerminals member) {
    boolean isPackage = member.has(PACKAGE) || member.has(CLASS);
    if (!member.has(PerlParser.NAME) && nameEnd(at) > at) {
      member.add(PerlParser.NAME, nameEnd(at));
    } else if (code.symbol(at) == ':') {
      int end = at;
      while (code.symbol(end) == ':'
          || code.isWord(end)
          || (code.symbol(end) == '(' && code.end(end - 1) == code.start(end))) {
        end = code.skip(end);
      }
      member.add(PerlParser.ATTRIBUTES, end);
    } else if (isPackage && member.lastType() == PerlParser.NAME && code.symbol(at) == 0) {
      int end = at + 1;
      while (code.symbol(end) == '.' || code.kind(end) == Tokens.Kind.NUMBER) {
        end++;
      }
      member.add(PerlParser.VALUE, end);
    } else {
      member.addNext();
    }
  }

  /** Returns whether a named sub or a package starts at a position. */
  boolean startsDefinition(int at) {
    if (!code.isAny(at, DEFINING) || "$@%&>-".indexOf(code.symbol(at - 1)) >= 0) {
      return false;
    }
    int afterName = nameEnd(at + 1);
    return startsSubroutine(code.isAny(at, LEXICAL) ? at + 1 : at)
        || (afterName > at + 1
            && (code.is(at, "package")
                || (code.is(at, "class")
                    && ("{;:".indexOf(code.symbol(afterName)) >= 0
                        || code.kind(afterName) == Tokens.Kind.NUMBER))));
  }

  private boolean startsSubroutine(int from) {
    int at = code.is(from, "async") ? from + 1 : from;
    int afterName = nameEnd(at + 1);
    return afterName > at + 1
        && (code.is(at, "sub")
            || (code.is(at, "method") && "{(:".indexOf(code.symbol(afterName)) >= 0));
  }

  private boolean startsVariables(int at) {
    int variable = nameEnd(at + 1);
    return (code.isAny(at, LEXICAL)
            && (variableEnd(variable) > variable || code.symbol(variable) == '('))
        || (code.is(at, "field") && variableEnd(at + 1) > at + 1);
  }

  /** Returns the end of {@code @ISA =} or {@code push @ISA,}, or the start if neither is there. */
  private int inheritanceEnd(int from) {
    int at = code.is(from, "push") || code.is(from, "unshift") ? from + 1 : from;
    int end = variableEnd(at);
    return end == at + 2 && code.is(at + 1, "ISA") && "=,".indexOf(code.symbol(end)) >= 0
        ? end + 1
        : from;
  }

  private int statementEnd(int from, int limit) {
    int at = from;
    do {
      at = code.skip(at);
    } while (at < limit
        && code.symbol(at - 1) != ';'
        && code.kind(at - 1) != Tokens.Kind.TEXT
        && !(code.symbol(at - 1) == '}' && (code.isAny(at, AFTER_BLOCK) || code.startsLine(at)))
        && !startsDefinition(at));
    return at;
  }

  /** Returns the end of a name such as {@code A::B}, or its start if there is none. */
  int nameEnd(int from) {
    int at = code.isPair(from, ':', ':') ? from + 2 : from;
    if (!code.isWord(at)) {
      return from;
    }
    at++;
    while (code.isPair(at, ':', ':') || (code.symbol(at) == '\'' && code.isWord(at + 1))) {
      at += code.symbol(at) == ':' ? 2 : 1;
      at += code.symbol(at) == 0 && code.start(at) == code.end(at - 1) && at < code.count() ? 1 : 0;
    }
    return at;
  }

  /** Returns the end of a variable, or its start if there is none. */
  int variableEnd(int at) {
    return "$@%".indexOf(code.symbol(at)) >= 0 && nameEnd(at + 1) > at + 1 ? nameEnd(at + 1) : at;
  }
}
