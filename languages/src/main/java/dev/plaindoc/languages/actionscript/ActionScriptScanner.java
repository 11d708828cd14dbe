package dev.plaindoc.languages.actionscript;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.javascript.ExpressionEnds;

/**
 * The terminal scanner for ActionScript: it folds each initialiser and statement into one terminal,
 * and marks implied semicolons.
 */
final class ActionScriptScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(ActionScriptParser.VOCABULARY);

  private static final WordSet KEYWORDS =
      new WordSet("import package class interface function var const namespace");
  private static final WordSet CONTINUATIONS = new WordSet("extends implements");
  private static final int EQUALS = TERMINALS.type("=");
  private static final int FUNCTION = TERMINALS.type("function");
  private static final int[] ENDED_BY_LINE = {
    FUNCTION,
    TERMINALS.type("import"),
    TERMINALS.type("var"),
    TERMINALS.type("const"),
    TERMINALS.type("namespace")
  };
  private static final int MOST_ATTRIBUTES = 12;

  private final CodeTokens code;
  private final ExpressionEnds expressions;

  ActionScriptScanner(CodeTokens code) {
    this.code = code;
    this.expressions = new ExpressionEnds(code);
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last == 0 && code.kind(at) == Tokens.Kind.TEXT) {
      member.add(ActionScriptParser.STATEMENT, at + 1);
    } else if (last == 0 && !startsDefinition(at)) {
      int end = code.symbol(at) == '[' ? code.skip(at) : expressions.end(at, member.limit(), false);
      member.add(ActionScriptParser.STATEMENT, Math.max(at + 1, end));
    } else if (last == EQUALS && code.symbol(at) != ';') {
      member.add(ActionScriptParser.VALUE, Math.max(at + 1, valueEnd(at, member.limit())));
    } else if (impliesSemicolon(at, member)) {
      member.add(ActionScriptParser.END, at);
    } else if (code.symbol(at) == '<') {
      member.addAngleBrackets(ActionScriptParser.ANGLES);
    } else if (code.isWord(at) && !isKeyword(at, last)) {
      member.add(ActionScriptParser.WORD, at + 1);
    } else {
      member.addNext();
    }
  }

  /** A bracket that starts a line after a value is the next member's metadata. */
  private int valueEnd(int from, int limit) {
    int end = expressions.end(from, limit, true);
    for (int at = code.skip(from); at < end; at = code.skip(at)) {
      if (code.symbol(at) == '[' && code.startsLine(at)) {
        return at;
      }
    }
    return end;
  }

  private boolean isKeyword(int at, int last) {
    if (last == FUNCTION) {
      return code.isWord(at + 1);
    }
    return code.symbol(at - 1) != '.'
        && (code.isAny(at, CONTINUATIONS)
            || (code.isAny(at, KEYWORDS) && (code.isWord(at + 1) || code.symbol(at + 1) == '{')));
  }

  private boolean startsDefinition(int from) {
    int at = from;
    for (int steps = 0; steps < MOST_ATTRIBUTES; steps++) {
      if (code.isAny(at, KEYWORDS)) {
        return isKeyword(at, 0) && !code.is(at - 1, "use") && !code.is(at - 1, "xml");
      } else if (code.symbol(at) == '{') {
        return at == from || code.isPair(at - 3, ':', ':');
      } else if (code.isPair(at, ':', ':')) {
        at++;
      } else if (!code.isWord(at)
          && (code.symbol(at) != '[' || (at > from && code.isWord(at - 1)))) {
        return false;
      }
      at = code.skip(at);
    }
    return false;
  }

  private boolean impliesSemicolon(int at, MemberTerminals member) {
    char before = code.symbol(at - 1);
    boolean complete =
        switch (member.lastType()) {
          case ActionScriptParser.WORD,
              ActionScriptParser.VALUE,
              ActionScriptParser.PARENS,
              ActionScriptParser.ANGLES ->
              true;
          default -> before == '*';
        };
    if (complete && (code.symbol(at) == 0 || code.symbol(at) == '[') && code.startsLine(at)) {
      for (int keyword : ENDED_BY_LINE) {
        if (member.has(keyword)) {
          return true;
        }
      }
    }
    return false;
  }
}
