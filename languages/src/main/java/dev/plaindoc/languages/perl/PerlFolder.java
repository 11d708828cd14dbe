package dev.plaindoc.languages.perl;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.Alphabet;
import dev.plaindoc.grammars.Code;
import dev.plaindoc.grammars.Folder;
import dev.plaindoc.grammars.Member;
import dev.plaindoc.grammars.Words;
import dev.plaindoc.grammars.parsers.PerlParser;

/** Folds Perl's names and values. A statement that declares nothing is a single terminal. */
final class PerlFolder implements Folder {
  static final Alphabet ALPHABET = new Alphabet(PerlParser.VOCABULARY);

  private static final Words LEXICAL = new Words("my our state");
  private static final Words AFTER_BLOCK =
      new Words(
          "sub package my our use no method class field has BEGIN END if unless for foreach while");
  private static final Words DEFINING = new Words("sub method package class async my our state");
  private static final Words PHASES = new Words("BEGIN INIT CHECK UNITCHECK END");
  private static final Words PARENT_PRAGMAS = new Words("base parent");
  private static final Words CONSTANT_MAKERS = new Words("Readonly const");
  private static final int SUB = ALPHABET.type("sub");
  private static final int METHOD = ALPHABET.type("method");
  private static final int PACKAGE = ALPHABET.type("package");
  private static final int CLASS = ALPHABET.type("class");
  private static final int BASE = ALPHABET.type("base");
  private static final int CONSTANT = ALPHABET.type("constant");
  private static final int READONLY = ALPHABET.type("Readonly");
  private static final int EXTENDS = ALPHABET.type("extends");
  private static final int HAS = ALPHABET.type("has");

  private final Code code;

  PerlFolder(Code code) {
    this.code = code;
  }

  @Override
  public void fold(int at, Member member) {
    int last = member.lastType();
    boolean named =
        member.has(SUB) || member.has(METHOD) || member.has(PACKAGE) || member.has(CLASS);
    if (last == 0) {
      foldStart(at, member);
    } else if (code.symbol(at) == ';') {
      member.addNext();
    } else if (named) {
      foldHead(at, member);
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

  private void foldStart(int at, Member member) {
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

  private void foldHead(int at, Member member) {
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
