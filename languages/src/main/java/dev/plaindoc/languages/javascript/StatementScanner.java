package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for statements. One that declares nothing is folded into a single terminal.
 */
final class StatementScanner extends ScriptScanner {
  private static final WordSet MODIFIERS = new WordSet("export default declare abstract async");
  private static final WordSet KEYWORDS = new WordSet("function class var const enum");
  private static final WordSet BEFORE_NAME = new WordSet("interface type namespace module let");
  private static final WordSet HERITAGE = new WordSet("extends implements");
  private static final WordSet INFIX = new WordSet("in instanceof as");
  private static final int CLASS = TERMINALS.type("class");
  private static final int INTERFACE = TERMINALS.type("interface");
  private static final int TYPE_ALIAS = TERMINALS.type("type");
  private static final int DEFAULT = TERMINALS.type("default");

  StatementScanner(CodeTokens code) {
    super(code);
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last == 0
        || last == TypeScriptParser.DECORATOR
        || (last != TypeScriptParser.WORD
            && member.size() == at - member.start()
            && code.isAny(at - 1, MODIFIERS))
        || (member.has(TypeScriptParser.DECORATOR) && !member.has(CLASS))) {
      scanHead(at, member);
    } else if (member.has(CLASS) || member.has(INTERFACE)) {
      scanClassHead(at, member);
    } else if (last == EQUALS && member.has(TYPE_ALIAS)) {
      member.addOrNext(TypeScriptParser.TYPE, expressions.typeEnd(at, member.limit()));
    } else if (last == EQUALS
        && code.isWord(member.start())
        && expressions.pathEnd(member.start()) == at - 1) {
      member.addOrNext(TypeScriptParser.VALUE, expressions.end(at, member.limit(), false));
    } else if (code.is(at, "enum") && code.is(at - 1, "const")) {
      member.addNext();
    } else {
      scanRest(at, member);
    }
  }

  private void scanHead(int at, MemberTerminals member) {
    int limit = member.limit();
    if (code.symbol(at) == '@') {
      member.add(TypeScriptParser.DECORATOR, expressions.decoratorEnd(at, limit));
    } else if (code.symbol(at) == ';'
        || startsDeclaration(at)
        || (code.is(at, "export") && code.is(at + 1, "default"))
        || (member.size() > 0 && code.is(at, "default"))) {
      member.addNext();
    } else if (member.lastType() == DEFAULT) {
      member.addOrNext(TypeScriptParser.VALUE, expressions.end(at, limit, false));
    } else if (isAssignment(at)) {
      member.add(TypeScriptParser.WORD, at + 1);
    } else {
      member.addOrNext(TypeScriptParser.STATEMENT, expressions.end(at, limit, false));
    }
  }

  private boolean startsDeclaration(int from) {
    int at = from;
    while (code.isAny(at, MODIFIERS) && at < from + 4) {
      at++;
    }
    if (code.isAny(at, KEYWORDS) || code.symbol(at) == '@') {
      return true;
    }
    char next = code.symbol(at + 1);
    if (code.is(at, "global")) {
      return next == '{';
    }
    return code.isAny(at, BEFORE_NAME)
        && (next == 0
            ? !code.isAny(at + 1, INFIX) && (!code.startsLine(at + 1) || code.is(at, "let"))
            : (next == '{' || next == '[') && code.is(at, "let"));
  }

  private boolean isAssignment(int at) {
    return expressions.afterTarget(at) > at && !code.is(at, "export");
  }

  private void scanClassHead(int at, MemberTerminals member) {
    if (code.isAny(at, HERITAGE)) {
      member.addNext();
    } else if (code.isAny(at - 1, HERITAGE) || code.symbol(at - 1) == ',') {
      int end = at;
      while (end < member.limit()
          && !code.isAny(end, HERITAGE)
          && "{,;".indexOf(code.symbol(end)) < 0) {
        end = code.skipWithTypeArguments(end, member.limit());
      }
      member.addOrNext(TypeScriptParser.VALUE, end);
    } else {
      scanRest(at, member);
    }
  }
}
