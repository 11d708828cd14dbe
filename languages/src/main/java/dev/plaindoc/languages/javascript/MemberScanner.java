package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.WordSet;

/** The terminal scanner for the members of classes, interfaces, enums and object literals. */
final class MemberScanner extends ScriptScanner {
  private static final WordSet MODIFIERS =
      new WordSet(
          "declare abstract async public protected private static readonly override accessor get set");
  private static final int SPREAD = TERMINALS.type("...");

  /** In an object literal a value follows a colon; elsewhere a type does. */
  private final boolean literal;

  MemberScanner(CodeTokens code, boolean literal) {
    super(code);
    this.literal = literal;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    boolean inHead =
        last == 0
            || last == TypeScriptParser.DECORATOR
            || (!member.has(TypeScriptParser.WORD)
                && !member.has(COLON)
                && code.isAny(at - 1, MODIFIERS));
    if (literal && (last == COLON || last == SPREAD)) {
      member.addOrNext(TypeScriptParser.VALUE, expressions.end(at, member.limit(), true));
    } else if (inHead && code.symbol(at) == '@') {
      member.add(TypeScriptParser.DECORATOR, expressions.decoratorEnd(at, member.limit()));
    } else if (inHead
        && code.isAny(at, MODIFIERS)
        && at + 1 < member.limit()
        && startsName(at + 1)) {
      member.addNext();
    } else {
      scanRest(at, member);
    }
  }

  private boolean startsName(int at) {
    return code.symbol(at) == 0 || "[#*{".indexOf(code.symbol(at)) >= 0;
  }
}
