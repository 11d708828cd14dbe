package dev.plaindoc.languages.java;

import dev.plaindoc.grammars.Code;
import dev.plaindoc.grammars.Folder;
import dev.plaindoc.grammars.Member;
import dev.plaindoc.grammars.parsers.JavaParser;

/** Folds Java's annotations, type arguments and initialisers. */
final class JavaFolder implements Folder {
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
        } else {
          member.addNext();
        }
      }
    }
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
