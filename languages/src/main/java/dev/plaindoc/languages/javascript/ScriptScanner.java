package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;

/**
 * The part of terminal scanning that statements and members share: types, values and implied
 * semicolons.
 */
abstract class ScriptScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(TypeScriptParser.VOCABULARY);
  static final int COLON = TERMINALS.type(":");
  static final int EQUALS = TERMINALS.type("=");

  final CodeTokens code;
  final ExpressionEnds expressions;

  ScriptScanner(CodeTokens code) {
    this.code = code;
    this.expressions = new ExpressionEnds(code);
  }

  /** Adds the next terminal after the keywords that start a declaration. */
  final void scanRest(int at, MemberTerminals member) {
    int last = member.lastType();
    char symbol = code.symbol(at);
    if (last == COLON) {
      member.addOrNext(TypeScriptParser.TYPE, expressions.typeEnd(at, member.limit()));
    } else if (last == EQUALS) {
      member.addOrNext(TypeScriptParser.VALUE, expressions.end(at, member.limit(), true));
    } else if (impliesSemicolon(at, member)) {
      member.add(TypeScriptParser.END, at);
    } else if (symbol == '<') {
      member.addAngleBrackets(TypeScriptParser.ANGLES);
    } else if (code.isWord(at)) {
      member.add(TypeScriptParser.WORD, at + 1);
    } else {
      member.addNext();
    }
  }

  private boolean impliesSemicolon(int at, MemberTerminals member) {
    int last = member.lastType();
    char symbol = code.symbol(at);
    boolean finished =
        last == TypeScriptParser.TYPE
            || last == TypeScriptParser.VALUE
            || last == TypeScriptParser.PARENS;
    boolean named =
        last == TypeScriptParser.WORD
            || last == TypeScriptParser.STRING
            || last == TypeScriptParser.BRACKETS
            || code.symbol(at - 1) == '?';
    return (finished || named)
        && (symbol == 0 || (finished ? ";,=:{" : ";,=:{(<?.").indexOf(symbol) < 0)
        && code.startsLine(at);
  }
}
