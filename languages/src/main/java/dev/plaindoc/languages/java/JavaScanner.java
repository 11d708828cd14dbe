package dev.plaindoc.languages.java;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Java: it folds each annotation, list of type arguments and initialiser
 * into one terminal.
 */
final class JavaScanner implements TerminalScanner {
  private static final WordSet CONTEXTUAL = new WordSet("record sealed permits module open");
  private static final int CLASS = JavaOutliner.TERMINALS.type("class");
  private static final int INTERFACE = JavaOutliner.TERMINALS.type("interface");

  private final CodeTokens code;

  JavaScanner(CodeTokens code) {
    this.code = code;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    switch (code.symbol(at)) {
      case '<' -> member.addAngleBrackets(JavaParser.ANGLES);
      case '=' -> member.addInitializer(JavaParser.VALUE);
      case '@' -> annotation(at, member);
      default -> {
        if (member.has(JavaParser.PARENS) && code.is(at, "default")) {
          member.addInitializer(JavaParser.VALUE);
        } else if (code.symbol(at) == '.' && code.symbol(at + 1) == '*') {
          member.add(JavaOutliner.TERMINALS.type(".*"), at + 2);
        } else if (code.isAny(at, CONTEXTUAL) && !isKeyword(at, member)) {
          member.add(JavaParser.WORD, at + 1);
        } else {
          member.addNext();
        }
      }
    }
  }

  private boolean isKeyword(int at, MemberTerminals member) {
    if (code.is(at, "permits")) {
      return member.has(CLASS) || member.has(INTERFACE);
    }
    return !member.has(JavaParser.WORD) && (code.isWord(at + 1) || code.symbol(at + 1) == '@');
  }

  private void annotation(int at, MemberTerminals member) {
    int end = at + 2;
    if (code.is(at + 1, "interface")) {
      member.add(JavaOutliner.TERMINALS.type("@interface"), end);
      return;
    }
    while (code.symbol(end) == '.' && code.isWord(end + 1)) {
      end += 2;
    }
    member.add(JavaParser.ANNOTATION, code.symbol(end) == '(' ? code.skip(end) : end);
  }
}
