package dev.plaindoc.languages.csharp;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for C#: it folds each initialiser, expression body and constraint into one
 * terminal, and recognises contextual keywords.
 */
final class CSharpScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(CSharpParser.VOCABULARY);

  private static final WordSet CONTEXTUAL =
      new WordSet("file async partial required record global extension");
  private static final WordSet TYPE_MODIFIERS =
      new WordSet(
          "public protected internal private file static abstract sealed readonly unsafe partial ref new global");
  private static final WordSet TYPE_KEYWORDS =
      new WordSet("namespace class struct interface enum record delegate");
  private static final WordSet FILE_TARGETS = new WordSet("assembly module");
  private static final WordSet ACCESS = new WordSet("public protected internal private");

  private final CodeTokens code;

  /** At the top of a file there may be statements too. */
  private final boolean topLevel;

  CSharpScanner(CodeTokens code, boolean topLevel) {
    this.code = code;
    this.topLevel = topLevel;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int limit = member.limit();
    char symbol = code.symbol(at);
    if (member.size() == 0
        && symbol == '['
        && code.isAny(at + 1, FILE_TARGETS)
        && code.symbol(at + 2) == ':') {
      member.add(CSharpParser.STATEMENT, code.skip(at));
    } else if (member.size() == 0 && isSecondBody(at)) {
      member.add(
          CSharpParser.STATEMENT,
          symbol == '{' ? code.skip(at) : code.skip(code.find(';', at, limit)));
    } else if (member.size() == 0
        && ((topLevel && !startsDeclaration(at))
            || (code.is(at, "extern") && code.is(at + 1, "alias")))) {
      member.add(CSharpParser.STATEMENT, code.skip(headEnd(at, limit, false)));
    } else if (code.isPair(at, '=', '>')) {
      member.add(CSharpParser.ARROW_BODY, code.find(';', at, limit));
    } else if (symbol == '=') {
      member.addInitializer(CSharpParser.VALUE);
    } else if (symbol == '<') {
      member.addAngleBrackets(CSharpParser.ANGLES);
    } else if (symbol == 0) {
      scanWord(at, member);
    } else {
      member.addNext();
    }
  }

  /** Returns whether a body stands in another branch of an {@code #if} than its head's first. */
  private boolean isSecondBody(int at) {
    if (at == 0 || !(code.symbol(at) == '{' || code.isPair(at, '=', '>'))) {
      return false;
    }
    int directive = code.nextDirective(code.token(at - 1));
    return directive >= 0 && directive < code.token(at);
  }

  private void scanWord(int at, MemberTerminals member) {
    if (code.is(at, "where") && code.isWord(at + 1) && code.symbol(at + 2) == ':') {
      member.add(CSharpParser.CONSTRAINTS, headEnd(at, member.limit(), true));
    } else if (code.is(at, "operator")) {
      member.add(
          CSharpParser.OPERATOR,
          code.find('(', code.skip(at + 1), headEnd(at, member.limit(), false)));
    } else if (code.is(at, "delegate") && code.symbol(at + 1) == '*') {
      member.add(TERMINALS.type("delegate*"), at + 2);
    } else if (code.isAny(at, CONTEXTUAL) && !isKeyword(at, member)) {
      member.add(CSharpParser.WORD, at + 1);
    } else {
      member.addNext();
    }
  }

  private boolean isKeyword(int at, MemberTerminals member) {
    char next = code.symbol(at + 1);
    if (code.is(at, "extension")) {
      return member.size() == 0 && (next == '(' || next == '<');
    }
    int afterTuple = code.skip(at + 1);
    return !member.has(CSharpParser.WORD)
        && (code.isWord(at + 1)
            || (next == '('
                && (code.isWord(afterTuple)
                    || code.symbol(afterTuple) == '?'
                    || code.symbol(afterTuple) == '[')));
  }

  private int headEnd(int from, int limit, boolean atArrow) {
    int at = from;
    while (at < limit
        && code.symbol(at) != '{'
        && code.symbol(at) != ';'
        && !(atArrow && code.isPair(at, '=', '>'))) {
      at = code.skip(at);
    }
    return at;
  }

  private boolean startsDeclaration(int from) {
    int at = from;
    while (code.symbol(at) == '[' || code.isAny(at, TYPE_MODIFIERS)) {
      if (code.isAny(at, ACCESS)) {
        return true;
      }
      at = code.skip(at);
    }
    if (code.is(at, "using")) {
      // A statement has parentheses, or a type and then a name.
      int name = code.is(at + 1, "static") || code.is(at + 1, "unsafe") ? at + 2 : at + 1;
      while (code.isWord(name) && (code.symbol(name + 1) == '.' || code.symbol(name + 1) == ':')) {
        name += code.symbol(name + 1) == '.' ? 2 : 3;
      }
      return code.isWord(name)
          && (code.symbol(name + 1) == ';'
              || code.symbol(name + 1) == '='
              || code.is(at + 1, "static"));
    }
    return code.isAny(at, TYPE_KEYWORDS) && (code.isWord(at + 1) || code.is(at, "delegate"));
  }
}
