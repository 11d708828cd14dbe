package dev.plaindoc.languages.go;

import dev.plaindoc.grammars.Alphabet;
import dev.plaindoc.grammars.Code;
import dev.plaindoc.grammars.Folder;
import dev.plaindoc.grammars.Member;
import dev.plaindoc.grammars.Words;
import dev.plaindoc.grammars.parsers.GoParser;

/** Folds Go's values, and marks where a line ends a declaration. */
final class GoFolder implements Folder {
  static final Alphabet ALPHABET = new Alphabet(GoParser.VOCABULARY);

  private static final Words OPENERS =
      new Words("func struct interface chan map var const type import package");
  private static final int EQUALS = ALPHABET.type("=");

  private final Code code;

  /** Whether values follow equals signs, as they do everywhere but among types. */
  private final boolean values;

  GoFolder(Code code, boolean values) {
    this.code = code;
    this.values = values;
  }

  @Override
  public void fold(int at, Member member) {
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
