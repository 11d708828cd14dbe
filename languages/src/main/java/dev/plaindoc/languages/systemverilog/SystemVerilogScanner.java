package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for SystemVerilog: it folds each block, macro call, value and statement into
 * one terminal.
 */
final class SystemVerilogScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(SystemVerilogParser.VOCABULARY);

  private static final WordSet QUALIFIERS =
      new WordSet("extern virtual pure static automatic protected local rand randc const forkjoin");
  private static final WordSet STATEMENTS =
      new WordSet(
          "always always_comb always_ff always_latch initial final assign if else for case casex casez begin end assert assume cover"
              + " restrict bind defparam alias default global timeunit timeprecision specify export genvar primitive config"
              + " and or nand nor xor xnor not buf pullup pulldown");
  private static final WordSet IGNORED = new WordSet("generate endgenerate endclocking");
  private static final WordSet WITH_BLOCK =
      new WordSet(
          "class interface module macromodule package program checker function task covergroup property sequence clocking");
  private static final int SEMICOLON = TERMINALS.type(";");
  private static final int IMPORT = TERMINALS.type("import");
  private static final int LONGEST_QUALIFIERS = 12;

  private final CodeTokens code;
  private final KeywordBrackets blocks;

  /** The keyword of the member if a block follows its head, or -1. */
  private int opener = -1;

  SystemVerilogScanner(CodeTokens code) {
    this.code = code;
    this.blocks = new KeywordBrackets(code);
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last == 0) {
      opener = -1;
      int end = statementEnd(at, member.limit());
      if (end > at) {
        member.add(SystemVerilogParser.STATEMENT, end);
        return;
      }
    }
    if (last == SEMICOLON && opener >= 0 && !continuesHead(at, member)) {
      member.add(SystemVerilogParser.BLOCK, blocks.blockEnd(opener, at, member.limit()));
    } else if (last == SystemVerilogParser.BLOCK
        && opener >= 0
        && code.is(at, blocks.closer(opener))) {
      member.add(SystemVerilogParser.CLOSER, blocks.afterLabel(at));
    } else if (code.isWord(at)) {
      scanWord(at, member);
    } else {
      scanSymbol(at, member);
    }
  }

  /** Imports may stand between a module's name and its ports, each with a semicolon of its own. */
  private boolean continuesHead(int at, MemberTerminals member) {
    return member.has(IMPORT) && code.symbol(at - 3) == ':' && code.symbol(at - 4) == ':';
  }

  private int statementEnd(int at, int limit) {
    char symbol = code.symbol(at);
    if (symbol == '`') {
      int end = macroEnd(at);
      boolean isType = code.kind(end) == Tokens.Kind.WORD && !code.startsLine(end);
      return isType || code.symbol(end) == '#' || code.symbol(end) == ':' || code.symbol(end) == '['
          ? at
          : end;
    } else if (code.isAny(at, IGNORED)) {
      return blocks.afterLabel(at);
    } else if ((code.is(at, "default") || code.is(at, "global"))
        && code.is(at + 1, "clocking")
        && code.symbol(at + 3) != ';') {
      return blocks.blockEnd(at + 1, at + 2, limit);
    }
    boolean label = code.isWord(at) && code.symbol(at + 1) == ':' && code.symbol(at + 2) != ':';
    boolean call =
        code.isWord(at)
            && code.tokens().source().charAt(code.start(at)) == '$'
            && code.symbol(at + 1) != ':';
    return label || call || code.isAny(at, STATEMENTS) ? blocks.statementEnd(at, limit) : at;
  }

  private int macroEnd(int tick) {
    return code.symbol(tick + 2) == '(' ? code.skip(tick + 2) : tick + 2;
  }

  private void scanWord(int at, MemberTerminals member) {
    boolean leads = member.size() == 0 || member.lastType() == SystemVerilogParser.QUALIFIER;
    if (code.is(at, "import") && code.kind(at + 1) == Tokens.Kind.STRING) {
      int end = at + 2;
      while (end < at + LONGEST_QUALIFIERS && !code.is(end, "function") && !code.is(end, "task")) {
        end++;
      }
      member.add(SystemVerilogParser.QUALIFIER, end);
    } else if (code.isAny(at, QUALIFIERS)
        || (code.is(at, "interface") && code.is(at + 1, "class"))) {
      member.add(leads ? SystemVerilogParser.QUALIFIER : SystemVerilogParser.LIFETIME, at + 1);
    } else if (code.isAny(at, WITH_BLOCK)
        && (!leads || (code.is(at, "interface") && code.is(at - 1, "virtual")))) {
      member.add(SystemVerilogParser.WORD, at + 1);
    } else {
      if (code.isAny(at, WITH_BLOCK) && !isPrototype(member.start(), at)) {
        opener = at;
      }
      member.addNext();
    }
  }

  private boolean isPrototype(int from, int keyword) {
    for (int at = from; at < keyword; at++) {
      if (code.is(at, "extern") || code.is(at, "pure") || code.is(at, "import")) {
        return true;
      }
    }
    return false;
  }

  private void scanSymbol(int at, MemberTerminals member) {
    switch (code.symbol(at)) {
      case '`' -> member.add(SystemVerilogParser.MACRO, macroEnd(at));
      case '#' -> member.add(SystemVerilogParser.PARAMETERS, code.skip(at + 1));
      case '=' -> {
        int end = at;
        while (end < member.limit() && code.symbol(end) != ',' && code.symbol(end) != ';') {
          end = code.skip(end);
        }
        member.add(SystemVerilogParser.VALUE, end);
      }
      case '(' -> {
        if (member.size() == 0 && code.symbol(at + 1) == '*') {
          member.add(SystemVerilogParser.QUALIFIER, code.skip(at));
        } else {
          member.addNext();
        }
      }
      case ':' -> {
        // An override specifier, as in "function :final void f".
        if (code.isPair(at, ':', ':') || !code.isWord(at + 1)) {
          member.addNext();
        } else {
          member.add(SystemVerilogParser.LIFETIME, at + 2);
        }
      }
      default -> member.addNext();
    }
  }
}
