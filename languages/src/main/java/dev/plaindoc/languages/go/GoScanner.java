package dev.plaindoc.languages.go;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Go: it folds each value into one terminal, and marks where a line ends a
 * declaration.
 */
final class GoScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(GoParser.VOCABULARY);

  private static final WordSet OPENERS =
      new WordSet("func struct interface chan map var const type import package");
  private static final int EQUALS = TERMINALS.type("=");

  private final CodeTokens code;

  /** Whether values follow equals signs, as they do everywhere but among types. */
  private final boolean values;

  GoScanner(CodeTokens code, boolean values) {
    this.code = code;
    this.values = values;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last != 0 && last != GoParser.END && followsEnd(at)) {
      member.add(GoParser.END, at);
    } else if (last == EQUALS && values && !code.is(member.start(), "type")) {
      int end = code.skip(at);
      while (end < member.limit() && code.symbol(end) != ';' && !followsEnd(end)) {
        end = code.skip(end);
      }
      member.add(GoParser.VALUE, end);
    } else {
      member.addNext();
    }
  }

  private boolean followsEnd(int at) {
    char before = code.symbol(at - 1);
    return (before == 0
            ? !code.isAny(at - 1, OPENERS)
            : before == ')' || before == ']' || before == '}')
        && code.startsLine(at);
  }
}
