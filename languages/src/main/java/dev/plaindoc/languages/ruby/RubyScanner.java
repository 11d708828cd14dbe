package dev.plaindoc.languages.ruby;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Ruby: it delimits names, bodies and statements, and marks where a line
 * ends a member.
 */
final class RubyScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(RubyParser.VOCABULARY);

  private static final WordSet DIRECTIVES =
      new WordSet(
          "public protected private module_function private_class_method public_class_method"
              + " private_constant deprecate_constant attr attr_reader attr_writer attr_accessor"
              + " include extend prepend alias_method define_method class_methods");
  private static final WordSet BRANCHING = new WordSet("if unless begin case");
  private static final WordSet DEFINING = new WordSet("def class module");
  private static final WordSet CONNECTIVES = new WordSet("and or not");
  private static final int DEF = TERMINALS.type("def");
  private static final int CLASS = TERMINALS.type("class");
  private static final int MODULE = TERMINALS.type("module");
  private static final int ALIAS = TERMINALS.type("alias");
  private static final int DOT = TERMINALS.type(".");
  private static final int SCOPE = TERMINALS.type("::");
  private static final int EQUALS = TERMINALS.type("=");
  private static final int INHERITS = TERMINALS.type("<");
  private static final int SINGLETON = TERMINALS.type("<<");

  private final CodeTokens code;
  private final KeywordBlocks blocks;

  /** The position of the keyword of the definition being read. */
  private int keyword;

  RubyScanner(CodeTokens code, KeywordBlocks blocks) {
    this.code = code;
    this.blocks = blocks;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last == 0 || last == RubyParser.END) {
      scanStart(at, member);
    } else if (last == RubyParser.DIRECTIVE && !isLineEnd(at)) {
      scanArguments(at, member);
    } else if (member.has(RubyParser.BODY)
        || last == RubyParser.DIRECTIVE
        || last == RubyParser.ARGUMENTS
        || last == RubyParser.BRANCHES
        || last == RubyParser.STATEMENT) {
      scanEnd(at, member);
    } else if (member.has(DEF)) {
      scanMethod(at, member);
    } else if (member.has(ALIAS)) {
      scanAlias(at, member);
    } else {
      scanNamespaceOrConstant(at, member);
    }
  }

  private void scanStart(int at, MemberTerminals member) {
    keyword = at;
    if (code.symbol(at) == ';' || code.isAny(at, DEFINING) || code.is(at, "alias")) {
      member.addNext();
    } else if (isDirective(at)) {
      member.add(RubyParser.DIRECTIVE, at + 1);
    } else if (code.isAny(at, BRANCHING) && blocks.opens(at)) {
      member.add(RubyParser.BRANCHES, blocks.skip(at));
    } else if (isAssignedConstant(at)) {
      member.addNext();
    } else if (code.is(at + 1, "def") && code.isWord(at) && !code.startsLine(at + 1)) {
      // Any call may take a definition, as "memoize def" does.
      member.add(RubyParser.DIRECTIVE, at + 1);
    } else {
      member.add(RubyParser.STATEMENT, statementEnd(at, member));
    }
  }

  private boolean isDirective(int at) {
    return code.isAny(at, DIRECTIVES)
        && (isLineEnd(at + 1)
            || (".=?![".indexOf(code.symbol(at + 1)) < 0
                && !(code.symbol(at + 1) == ':' && code.end(at) == code.start(at + 1))));
  }

  private boolean isAssignedConstant(int from) {
    int at = code.isPair(from, ':', ':') ? from + 2 : from;
    while (code.isWord(at) && code.isPair(at + 1, ':', ':')) {
      at += 3;
    }
    return code.isWord(at)
        && Character.isUpperCase(code.tokens().source().charAt(code.start(at)))
        && code.symbol(at + 1) == '='
        && !code.isPair(at + 1, '=', '=')
        && !code.isPair(at + 1, '=', '~')
        && !code.isPair(at + 1, '=', '>');
  }

  private void scanArguments(int at, MemberTerminals member) {
    if (code.is(at, "def")) {
      keyword = at;
      member.addNext();
    } else if (isDirective(at)
        || (code.isWord(at) && code.is(at + 1, "def") && !isLineEnd(at + 1))) {
      member.add(RubyParser.DIRECTIVE, at + 1);
    } else {
      member.add(RubyParser.ARGUMENTS, statementEnd(at, member));
    }
  }

  private void scanEnd(int at, MemberTerminals member) {
    if (code.symbol(at) == ';') {
      member.addNext();
    } else if (code.startsLine(at) || member.lastType() != RubyParser.BODY) {
      member.add(RubyParser.END, at);
    } else {
      member.add(RubyParser.STATEMENT, statementEnd(at, member));
    }
  }

  private void scanMethod(int at, MemberTerminals member) {
    int last = member.lastType();
    int name = last == DEF ? MethodNames.afterReceiver(code, at) : at;
    if (name > at) {
      member.add(RubyParser.WORD, name - (code.symbol(name - 1) == '.' ? 1 : 2));
      member.add(DOT, name);
    } else if (last == DEF || last == DOT) {
      int end = MethodNames.end(code, at);
      if (end > at && !code.startsLine(at)) {
        member.add(RubyParser.WORD, end);
      } else {
        member.add(RubyParser.OTHER, blocks.skip(keyword));
      }
    } else if (last == RubyParser.VALUE || last == RubyParser.OTHER) {
      scanEnd(at, member);
    } else if (last == RubyParser.WORD && !isLineEnd(at) && code.symbol(at) == '(') {
      boolean closed = code.skip(at) > at + 1;
      member.add(
          closed ? RubyParser.PARENS : RubyParser.OTHER,
          closed ? code.skip(at) : blocks.skip(keyword));
    } else if (!blocks.opens(keyword)) {
      member.add(RubyParser.VALUE, statementEnd(at, member));
    } else if (last == RubyParser.WORD && !isLineEnd(at) && at < blocks.contentEnd(keyword)) {
      member.add(RubyParser.PARAMETERS, parametersEnd(at));
    } else {
      member.add(RubyParser.BODY, blocks.skip(keyword));
    }
  }

  private int parametersEnd(int from) {
    int at = code.skip(from);
    while (at < blocks.contentEnd(keyword) && (!isLineEnd(at) || code.symbol(at - 1) == ',')) {
      at = code.skip(at);
    }
    return at;
  }

  private void scanAlias(int at, MemberTerminals member) {
    if (member.size() > 2 || isLineEnd(at)) {
      boolean modified = !isLineEnd(at);
      member.add(
          modified ? RubyParser.STATEMENT : RubyParser.END,
          modified ? statementEnd(at, member) : at);
    } else {
      int name = code.symbol(at) == ':' || code.symbol(at) == '$' ? at + 1 : at;
      member.add(
          RubyParser.WORD, Math.max(at + 1, Math.max(MethodNames.end(code, name), name + 1)));
    }
  }

  private void scanNamespaceOrConstant(int at, MemberTerminals member) {
    int last = member.lastType();
    boolean namespace = member.has(CLASS) || member.has(MODULE);
    if (last == EQUALS || last == INHERITS || last == SINGLETON) {
      member.add(RubyParser.VALUE, namespace ? headEnd(at, member) : statementEnd(at, member));
    } else if (!namespace && last == RubyParser.VALUE) {
      scanEnd(at, member);
    } else if (namespace && last != SCOPE && (isLineEnd(at) || code.is(at, "end"))) {
      member.add(RubyParser.BODY, blocks.skip(keyword));
    } else {
      member.addNext();
    }
  }

  private int headEnd(int from, MemberTerminals member) {
    int limit = blocks.opens(keyword) ? blocks.contentEnd(keyword) : member.limit();
    return Math.min(limit, statementEnd(from, member));
  }

  private boolean isLineEnd(int at) {
    return code.symbol(at) == ';' || code.startsLine(at);
  }

  private int statementEnd(int from, MemberTerminals member) {
    int at = blocks.skip(from);
    while (at < member.limit()
        && code.symbol(at) != ';'
        && !(code.startsLine(at) && !continues(at))) {
      at = blocks.skip(at);
    }
    return at;
  }

  /** Returns whether the line that starts at a position goes on with the statement before. */
  private boolean continues(int at) {
    if (code.isAny(at, DEFINING)) {
      return code.symbol(at - 1) == '=' && code.end(at - 2) < code.start(at - 1);
    }
    char before = code.symbol(at - 1);
    if (code.symbol(at) == '.' || code.isPair(at, '&', '.') || before == ',' || before == '\\') {
      return true;
    }
    if (before == 0) {
      return code.isAny(at - 1, CONNECTIVES) && code.symbol(at - 2) != ':';
    }
    int sign = at - 1;
    while (sign > at - 4 && code.symbol(sign - 1) != 0 && code.end(sign - 1) == code.start(sign)) {
      sign--;
    }
    // An operator has a space before it; a sign that touches a name or a colon is part of a name.
    return ")]}".indexOf(before) < 0
        && (before == '.'
            || before == ':'
            || (code.end(sign - 1) < code.start(sign)
                && code.symbol(sign) != ':'
                && code.symbol(sign) != '$'));
  }
}
