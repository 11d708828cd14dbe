package dev.plaindoc.languages.rust;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/** Makes one terminal each of Rust's attributes, generics, where clauses, values and use trees. */
final class RustScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(RustParser.VOCABULARY);

  /** Longer generics are taken for unclosed, which keeps the time linear. */
  private static final int LONGEST_GENERICS = 2000;

  private static final WordSet SPECIAL =
      new WordSet("pub where crate static default union auto safe macro macro_rules async dyn");
  private static final WordSet ITEM_KEYWORDS =
      new WordSet("pub fn struct enum trait impl mod use type const static");
  private static final int USE = TERMINALS.type("use");
  private static final int EXTERN = TERMINALS.type("extern");
  private static final int STATIC = TERMINALS.type("static");
  private static final int TYPE = TERMINALS.type("type");
  private static final int TRAIT = TERMINALS.type("trait");
  private static final int FN = TERMINALS.type("fn");

  private final CodeTokens code;

  /** What ends a value: a comma among fields and variants, and a semicolon among items. */
  private final char separator;

  RustScanner(CodeTokens code, char separator) {
    this.code = code;
    this.separator = separator;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    if (member.lastType() == USE && !member.has(RustParser.WORD)) {
      member.addOrNext(RustParser.USE_TREE, valueEnd(at, member));
      return;
    }
    switch (code.symbol(at)) {
      case '\0' -> scanWord(at, member);
      case '#' -> scanAttribute(at, member);
      case '\'' -> member.add(RustParser.LIFETIME, at + 2);
      case '<' -> member.addOrNext(RustParser.ANGLES, genericsEnd(at, member.limit()));
      case '=' -> {
        if (member.has(TYPE) || member.has(TRAIT)) {
          member.addNext();
        } else {
          member.add(RustParser.VALUE, valueEnd(at + 1, member));
        }
      }
      default -> member.addNext();
    }
  }

  private void scanAttribute(int at, MemberTerminals member) {
    boolean inner = code.symbol(at + 1) == '!';
    int bracket = at + (inner ? 2 : 1);
    if (code.symbol(bracket) == '[') {
      member.add(inner ? RustParser.INNER_ATTRIBUTE : RustParser.ATTRIBUTE, code.skip(bracket));
    } else if (at == 0 && inner) {
      int end = bracket;
      while (end < member.limit() && !code.startsLine(end)) {
        end++;
      }
      member.add(RustParser.INNER_ATTRIBUTE, end);
    } else {
      member.addNext();
    }
  }

  private void scanWord(int at, MemberTerminals member) {
    if (!code.isAny(at, SPECIAL)) {
      member.addNext();
    } else if (code.is(at, "pub")) {
      member.add(RustParser.VISIBILITY, code.symbol(at + 1) == '(' ? code.skip(at + 1) : at + 1);
    } else if (code.is(at, "where")) {
      member.add(RustParser.WHERE, whereEnd(at, member.limit()));
    } else if (code.is(at, "static") && code.is(at + 1, "ref")) {
      member.add(STATIC, at + 2);
    } else if (isKeyword(at, member)) {
      member.addNext();
    } else {
      member.add(RustParser.WORD, at + 1);
    }
  }

  private boolean isKeyword(int at, MemberTerminals member) {
    if (code.is(at, "crate")) {
      return member.lastType() == EXTERN;
    }
    if (code.is(at, "macro_rules")) {
      return code.symbol(at + 1) == '!';
    }
    if (code.is(at, "dyn") || code.is(at, "async")) {
      return member.lastType() != FN && !code.isPair(at + 1, '!', '(');
    }
    return code.isWord(at + 1) && !member.has(RustParser.WORD) && !code.is(at + 1, "for");
  }

  /** Returns the position after the closing angle, or that of the opener if there is none. */
  private int genericsEnd(int opener, int limit) {
    int depth = 0;
    int steps = 0;
    for (int at = opener; at < limit && steps++ < LONGEST_GENERICS; at = code.skip(at)) {
      char symbol = code.symbol(at);
      if (symbol == ';') {
        break;
      } else if (symbol == '<') {
        depth++;
      } else if (symbol == '>' && code.symbol(at - 1) != '-' && --depth == 0) {
        return at + 1;
      }
    }
    return opener;
  }

  private int whereEnd(int keyword, int limit) {
    int at = keyword + 1;
    while (at < limit && "{;=".indexOf(code.symbol(at)) < 0) {
      at = code.symbol(at) == '<' ? Math.max(at + 1, genericsEnd(at, limit)) : code.skip(at);
    }
    return at;
  }

  private int valueEnd(int from, MemberTerminals member) {
    int at = from;
    while (at < member.limit() && code.symbol(at) != separator && !startsNextItem(at)) {
      boolean turbofish = code.symbol(at) == '<' && code.symbol(at - 1) == ':';
      at = turbofish ? Math.max(at + 1, genericsEnd(at, member.limit())) : code.skip(at);
    }
    return at;
  }

  /** Notices a forgotten semicolon, which would otherwise cost the next item too. */
  private boolean startsNextItem(int at) {
    return code.isAny(at, ITEM_KEYWORDS)
        && code.startsLine(at)
        && code.isWord(at + 1)
        && code.symbol(at - 1) != '*';
  }
}
