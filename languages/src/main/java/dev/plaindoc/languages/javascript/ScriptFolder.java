package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.Alphabet;
import dev.plaindoc.grammars.Code;
import dev.plaindoc.grammars.Folder;
import dev.plaindoc.grammars.Member;
import dev.plaindoc.grammars.parsers.TypeScriptParser;

/** Folds what statements and members have in common: types, values and implied semicolons. */
abstract class ScriptFolder implements Folder {
  static final Alphabet ALPHABET = new Alphabet(TypeScriptParser.VOCABULARY);
  static final int COLON = ALPHABET.type(":");
  static final int EQUALS = ALPHABET.type("=");

  final Code code;
  final Expressions expressions;

  ScriptFolder(Code code) {
    this.code = code;
    this.expressions = new Expressions(code);
  }

  /** Adds the next terminal after the keywords that start a declaration. */
  final void foldRest(int at, Member member) {
    int last = member.lastType();
    char symbol = code.symbol(at);
    if (last == COLON) {
      member.addOrNext(TypeScriptParser.TYPE, expressions.typeEnd(at, member.limit()));
    } else if (last == EQUALS) {
      member.addOrNext(TypeScriptParser.VALUE, expressions.end(at, member.limit(), true));
    } else if (impliesSemicolon(at, member)) {
      member.add(TypeScriptParser.END, at);
    } else if (symbol == '<') {
      member.addAngles(TypeScriptParser.ANGLES);
    } else if (code.isWord(at)) {
      member.add(TypeScriptParser.WORD, at + 1);
    } else {
      member.addNext();
    }
  }

  private boolean impliesSemicolon(int at, Member member) {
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
