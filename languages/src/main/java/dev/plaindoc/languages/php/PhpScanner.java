package dev.plaindoc.languages.php;

import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;
import java.util.Locale;

/**
 * The terminal scanner for PHP: it recognises keywords, which ignore case and may also be names,
 * and skips statements.
 */
final class PhpScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(PhpParser.VOCABULARY);

  private static final int USE = TERMINALS.type("use");
  private static final int FUNCTION = TERMINALS.type("function");
  private static final WordSet DECLARING =
      new WordSet("public protected private class interface trait abstract final const namespace");

  /** What a range of code holds. */
  enum Content {
    /** The statements of a file or a namespace. */
    STATEMENTS,
    /** The members of a class. */
    MEMBERS
  }

  private final CodeTokens code;
  private final Content content;

  /** Whether the member being read has had only modifiers and attributes so far. */
  private boolean inHead;

  PhpScanner(CodeTokens code, Content content) {
    this.code = code;
    this.content = content;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    inHead |= last == 0;
    if (code.kind(at) == Kind.TEXT) {
      member.add(PhpParser.END, at + 1);
    } else if (code.isPair(at, '#', '[')) {
      member.add(PhpParser.ATTRIBUTE, code.skip(at + 1));
    } else if (inHead) {
      scanHead(at, member);
    } else if (last == USE && content == Content.STATEMENTS) {
      member.addOrNext(PhpParser.USE_LIST, valueEnd(at, ';', member));
    } else if (code.symbol(at) == '=') {
      int end = valueEnd(at + 1, ',', member);
      member.addOrNext(PhpParser.VALUE, end > at + 1 ? end : at);
    } else if (code.kind(at) == Kind.KEYWORD && last == PhpParser.WORD && !member.has(FUNCTION)) {
      String word = lowerCase(at);
      boolean clause = word.equals("extends") || word.equals("implements");
      member.add(clause ? TERMINALS.type(word) : PhpParser.WORD, at + 1);
    } else {
      scanName(at, member);
    }
  }

  private void scanHead(int at, MemberTerminals member) {
    String word = code.kind(at) == Kind.KEYWORD ? lowerCase(at) : "";
    boolean top = content == Content.STATEMENTS;
    boolean modifier =
        switch (word) {
          case "abstract", "final", "readonly" -> code.isWord(at + 1) || !top;
          case "public", "protected", "private", "static", "var" -> !top;
          default -> false;
        };
    if (modifier) {
      member.add(
          PhpParser.MODIFIER,
          code.is(at + 2, "set") && code.symbol(at + 1) == '(' ? at + 4 : at + 1);
      return;
    }
    inHead = false;
    if (isKeyword(word, at, top)) {
      member.add(TERMINALS.type(word), at + 1);
    } else if (top && code.symbol(at) != ';') {
      member.add(PhpParser.STATEMENT, statementEnd(at, member));
    } else {
      scanName(at, member);
    }
  }

  private boolean isKeyword(String word, int at, boolean top) {
    return switch (word) {
      case "const", "use" -> true;
      case "case" -> !top;
      case "function" -> !top || code.symbol(at + (code.symbol(at + 1) == '&' ? 2 : 1)) != '(';
      case "class", "interface", "trait" -> top;
      case "enum" -> top && code.isWord(at + 1);
      case "namespace" -> top && code.symbol(at + 1) != '\\';
      default -> false;
    };
  }

  private void scanName(int from, MemberTerminals member) {
    if (code.isWord(from) && code.tokens().source().charAt(code.start(from)) == '$') {
      member.add(PhpParser.VARIABLE, from + 1);
      return;
    }
    int at = code.isWord(from) ? from + 1 : from;
    while (code.symbol(at) == '\\'
        && code.isWord(at + 1)
        && (at == from || code.end(at - 1) == code.start(at))) {
      at += 2;
    }
    member.addOrNext(PhpParser.WORD, at);
  }

  private int valueEnd(int from, char separator, MemberTerminals member) {
    int at = from;
    while (at < member.limit()
        && code.symbol(at) != separator
        && code.symbol(at) != ';'
        && code.kind(at) != Kind.TEXT
        && !(code.symbol(at) == '{' && separator == ',')
        && !startsDeclaration(at)) {
      at = code.skip(at);
    }
    return at;
  }

  /** A statement ends with its semicolon or its first block; the rest counts as the next one. */
  private int statementEnd(int from, MemberTerminals member) {
    int at = from;
    while (at < member.limit()
        && code.kind(at) != Kind.TEXT
        && (at == from || !startsDeclaration(at))) {
      char symbol = code.symbol(at);
      boolean opensBlock = symbol == ':' && code.symbol(at - 1) == ')' && code.startsLine(at + 1);
      at = code.skip(at);
      if (symbol == ';' || symbol == '{' || opensBlock) {
        break;
      }
    }
    return at;
  }

  /** Notices a forgotten semicolon, which would otherwise cost the next declaration too. */
  private boolean startsDeclaration(int at) {
    return code.kind(at) == Kind.KEYWORD
        && code.isWord(at + 1)
        && (code.isAny(at, DECLARING) || code.is(at, "function"))
        && code.startsLine(at)
        && !code.is(at - 1, "new");
  }

  private String lowerCase(int at) {
    return code.text(at).toLowerCase(Locale.ROOT);
  }
}
