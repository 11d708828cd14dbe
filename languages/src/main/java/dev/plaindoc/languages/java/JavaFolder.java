package dev.plaindoc.languages.java;

import dev.plaindoc.grammars.Code;
import dev.plaindoc.grammars.Folder;
import dev.plaindoc.grammars.Member;
import dev.plaindoc.grammars.Words;
import dev.plaindoc.grammars.parsers.JavaParser;

/** Folds Java's annotations, type arguments and initialisers. */
final class JavaFolder implements Folder {
  private static final Words CONTEXTUAL = new Words("record sealed permits module open");
  private static final int CLASS = JavaOutliner.ALPHABET.type("class");
  private static final int INTERFACE = JavaOutliner.ALPHABET.type("interface");

  private final Code code;

  JavaFolder(Code code) {
    this.code = code;
  }

  @Override
  public void fold(int at, Member member) {
    switch (code.symbol(at)) {
      case '<' -> member.addAngles(JavaParser.ANGLES);
      case '=' -> member.addInitializer(JavaParser.VALUE);
      case '@' -> annotation(at, member);
      default -> {
        if (member.has(JavaParser.PARENS) && code.is(at, "default")) {
          member.addInitializer(JavaParser.VALUE);
        } else if (code.symbol(at) == '.' && code.symbol(at + 1) == '*') {
          member.add(JavaOutliner.ALPHABET.type(".*"), at + 2);
        } else if (code.isAny(at, CONTEXTUAL) && !isKeyword(at, member)) {
          member.add(JavaParser.WORD, at + 1);
        } else {
          member.addNext();
        }
      }
    }
  }

  private boolean isKeyword(int at, Member member) {
    if (code.is(at, "permits")) {
      return member.has(CLASS) || member.has(INTERFACE);
    }
    return !member.has(JavaParser.WORD) && (code.isWord(at + 1) || code.symbol(at + 1) == '@');
  }

  private void annotation(int at, Member member) {
    int end = at + 2;
    if (code.is(at + 1, "interface")) {
      member.add(JavaOutliner.ALPHABET.type("@interface"), end);
      return;
    }
    while (code.symbol(end) == '.' && code.isWord(end + 1)) {
      end += 2;
    }
    member.add(JavaParser.ANNOTATION, code.symbol(end) == '(' ? code.skip(end) : end);
  }
}
