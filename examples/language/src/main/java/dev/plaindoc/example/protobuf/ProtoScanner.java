package dev.plaindoc.example.protobuf;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;

/** Passes over options and other settings, and lets a keyword be a name after a member's start. */
record ProtoScanner(CodeTokens code) implements TerminalScanner {
  private static final WordSet SETTINGS =
      new WordSet("syntax edition import option reserved extensions");

  @Override
  public void scan(int at, MemberTerminals member) {
    boolean first = member.size() == 0;
    if (first && code.isAny(at, SETTINGS)) {
      member.add(ProtoParser.SETTING, code.find(';', at, member.limit()) + 1);
    } else if (code.symbol(at) == '<') {
      member.addAngleBrackets(ProtoParser.ANGLES);
    } else if (!first && code.isWord(at) && member.lastType() != ProtoParser.PARENS) {
      member.add(ProtoParser.WORD, at + 1);
    } else {
      member.addNext();
    }
  }
}
