package dev.plaindoc.languages.swift;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Swift: it recognises contextual keywords and values, and marks where a
 * line ends a member.
 */
final class SwiftScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(SwiftParser.VOCABULARY);

  private static final WordSet MODIFIERS =
      new WordSet(
          "open public package internal fileprivate private static final override required optional"
              + " convenience dynamic lazy weak unowned mutating nonmutating indirect prefix infix"
              + " postfix nonisolated isolated distributed borrowing consuming __consuming");
  private static final WordSet TYPE_MODIFIERS =
      new WordSet(
          "some any inout each repeat sending isolated nonisolated borrowing consuming __owned"
              + " __shared");
  private static final WordSet DECLARING =
      new WordSet(
          "func var let class struct enum protocol actor extension typealias associatedtype import"
              + " case macro operator precedencegroup");
  private static final WordSet NAMELESS = new WordSet("init deinit subscript");
  private static final WordSet EFFECTS = new WordSet("async throws rethrows reasync");
  private static final WordSet CONDITIONS = new WordSet("if elseif else endif");
  private static final WordSet CONTINUING = new WordSet("else catch as is where");
  private static final WordSet STATEMENTS =
      new WordSet("if guard for while repeat switch do defer try await throw return");
  private static final int FUNC = TERMINALS.type("func");
  private static final int OPERATOR = TERMINALS.type("operator");
  private static final int IMPORT = TERMINALS.type("import");
  private static final int TYPEALIAS = TERMINALS.type("typealias");
  private static final int ASSOCIATEDTYPE = TERMINALS.type("associatedtype");

  private final CodeTokens code;

  /** Whether statements may stand among the declarations, as at the top of a file. */
  private final boolean statements;

  /** Whether the member being read has had the keyword that says what it declares. */
  private boolean afterKeyword;

  SwiftScanner(CodeTokens code, boolean statements) {
    this.code = code;
    this.statements = statements;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    afterKeyword &= last != 0;
    if (!afterKeyword) {
      scanHead(at, member);
    } else if (last != SwiftParser.END && endsBefore(at)) {
      member.add(SwiftParser.END, at);
    } else if (code.isWord(at)) {
      scanWord(at, member);
    } else if (last == FUNC || last == OPERATOR) {
      member.addOrNext(SwiftParser.WORD, operatorEnd(at));
    } else {
      scanSymbol(at, member);
    }
  }

  private void scanHead(int at, MemberTerminals member) {
    int modifierEnd = modifierEnd(at);
    if (code.symbol(at) == '@') {
      member.add(SwiftParser.ATTRIBUTE, attributeEnd(at));
    } else if (modifierEnd > at) {
      member.add(SwiftParser.MODIFIER, modifierEnd);
    } else if (code.symbol(at) == '#' && code.isAny(at + 1, CONDITIONS)) {
      member.add(SwiftParser.CONDITION, conditionEnd(at, member));
    } else {
      afterKeyword = true;
      if (code.symbol(at) == '#' || (statements && member.size() == 0 && isStatement(at))) {
        member.addOrNext(SwiftParser.STATEMENT, expressionEnd(at + 1, false, member));
      } else {
        member.addNext();
      }
    }
  }

  /** Two names side by side are a misspelt declaration, not a statement. */
  private boolean isStatement(int at) {
    return code.isAny(at, STATEMENTS)
        || (code.symbol(at) != ';'
            && !(code.isAny(at, DECLARING) && code.symbol(at + 1) != '.')
            && !(code.isWord(at) && code.isWord(at + 1) && !code.startsLine(at + 1)));
  }

  /** Returns the end of a modifier with its argument, as in {@code private(set)}, or its start. */
  private int modifierEnd(int at) {
    if (code.is(at, "class")) {
      boolean member =
          code.isAny(at + 1, NAMELESS)
              || ((code.isAny(at + 1, DECLARING) || code.isAny(at + 1, MODIFIERS))
                  && code.symbol(at + 2) != '{'
                  && code.symbol(at + 2) != ':');
      return member ? at + 1 : at;
    }
    if (!code.isAny(at, MODIFIERS)) {
      return at;
    }
    int end = code.symbol(at + 1) == '(' && code.skip(at + 1) == at + 4 ? at + 4 : at + 1;
    return code.isWord(end) || code.symbol(end) == '@' ? end : at;
  }

  private int attributeEnd(int sign) {
    int at = sign + 2;
    while (code.symbol(at) == '.' && code.isWord(at + 1)) {
      at += 2;
    }
    at = code.symbol(at) == '<' ? code.skipWithTypeArguments(at, code.count()) : at;
    int after = code.skip(at);
    boolean arguments =
        code.symbol(at) == '('
            && (!afterKeyword
                || (code.end(at - 1) == code.start(at)
                    && !code.isPair(after, '-', '>')
                    && !code.isAny(after, EFFECTS)));
    return arguments ? after : at;
  }

  private int conditionEnd(int sign, MemberTerminals member) {
    int at = sign + 2;
    while (at < member.limit() && (!code.startsLine(at) || joinsConditions(at))) {
      at = code.skip(at);
    }
    return at;
  }

  private boolean joinsConditions(int at) {
    return "&|".indexOf(code.symbol(at)) >= 0 || "&|".indexOf(code.symbol(at - 1)) >= 0;
  }

  private boolean endsBefore(int at) {
    if (!code.startsLine(at)) {
      return false;
    }
    if (startsDeclaration(at) && (code.symbol(at) != '@' || !expectsOperand(at))) {
      return true;
    }
    return !expectsOperand(at)
        && (code.isWord(at)
            ? !code.is(at, "where") && !code.isAny(at, EFFECTS)
            : ":{.=,-(<&".indexOf(code.symbol(at)) < 0);
  }

  private boolean expectsOperand(int at) {
    return ":,&=.".indexOf(code.symbol(at - 1)) >= 0
        || code.isPair(at - 2, '-', '>')
        || (code.symbol(at - 2) == '@' && code.isWord(at - 1));
  }

  private boolean startsDeclaration(int at) {
    char symbol = code.symbol(at);
    return symbol == '@'
        || (symbol == '#' && code.isAny(at + 1, CONDITIONS))
        || code.isAny(at, NAMELESS)
        || (code.isAny(at, DECLARING) && (code.isWord(at + 1) || code.is(at, "func")))
        || modifierEnd(at) > at;
  }

  private void scanWord(int at, MemberTerminals member) {
    int last = member.lastType();
    boolean afterName = member.has(SwiftParser.WORD) || member.has(SwiftParser.PARENS);
    boolean selected = code.symbol(at - 1) == '.';
    if (last == IMPORT) {
      member.addNext();
    } else if (afterName && !selected && code.is(at, "where")) {
      member.add(SwiftParser.WHERE, whereEnd(at, member));
    } else if (code.symbol(at - 1) == ')' || last == SwiftParser.EFFECT) {
      int end = code.symbol(at + 1) == '(' ? code.skip(at + 1) : at + 1;
      member.add(code.isAny(at, EFFECTS) ? SwiftParser.EFFECT : SwiftParser.WORD, end);
    } else if (afterName && !selected && isTypeModifier(at)) {
      member.add(SwiftParser.MODIFIER, code.is(at + 2, "nonsending") ? at + 4 : at + 1);
    } else {
      member.add(SwiftParser.WORD, at + 1);
    }
  }

  private boolean isTypeModifier(int at) {
    return code.isAny(at, TYPE_MODIFIERS) && !code.startsLine(at + 1);
  }

  /** An operator's characters stand side by side; generic parameters may follow them directly. */
  private int operatorEnd(int from) {
    int at = from;
    while (code.symbol(at) != 0
        && "(:{};".indexOf(code.symbol(at)) < 0
        && (at == from
            || (code.end(at - 1) == code.start(at)
                && !(code.symbol(at) == '<' && code.isWord(at + 1) && !code.startsLine(at + 1))))) {
      at++;
    }
    return at;
  }

  private void scanSymbol(int at, MemberTerminals member) {
    char symbol = code.symbol(at);
    if (symbol == '@') {
      member.add(SwiftParser.ATTRIBUTE, attributeEnd(at));
    } else if (symbol == '<') {
      member.addAngleBrackets(SwiftParser.ANGLES);
    } else if (symbol == '=' && !member.has(TYPEALIAS) && !member.has(ASSOCIATEDTYPE)) {
      int end = expressionEnd(at + 1, true, member);
      member.addOrNext(SwiftParser.VALUE, end > at + 1 ? end : at);
    } else {
      member.addNext();
    }
  }

  private int whereEnd(int keyword, MemberTerminals member) {
    int at = keyword + 2;
    while (at < member.limit()
        && code.symbol(at) != '{'
        && code.symbol(at) != ';'
        && !endsBefore(at)) {
      at = code.skip(at);
    }
    return at;
  }

  private int expressionEnd(int from, boolean endsAtComma, MemberTerminals member) {
    int at = from;
    while (at < member.limit()
        && code.symbol(at) != ';'
        && !(endsAtComma && code.symbol(at) == ',' && startsBinding(at + 1))
        && !(code.startsLine(at) && expressionEndsBefore(at, member))) {
      boolean generic = code.symbol(at) == '<' && code.end(at - 1) == code.start(at);
      at = generic ? code.skipWithTypeArguments(at, member.limit()) : code.skip(at);
    }
    return at;
  }

  /** Distinguishes {@code a = 1, b = 2} from the conditions of {@code a = if x, let y = z}. */
  private boolean startsBinding(int at) {
    return !code.is(at, "let") && !code.is(at, "case") && code.symbol(at + 1) != '.';
  }

  private boolean expressionEndsBefore(int at, MemberTerminals member) {
    char before = code.symbol(at - 1);
    if (startsDeclaration(at)) {
      return before != ',' && !code.isAny(at - 1, STATEMENTS);
    }
    boolean operator = before != 0 && ")]}>?!".indexOf(before) < 0;
    return !operator
        && (code.isWord(at) ? !code.isAny(at, CONTINUING) : code.symbol(at) == '#')
        && code.indent(at) <= code.indent(member.start());
  }
}
