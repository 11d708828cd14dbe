package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for the members of a file, a namespace or one class: it folds their tokens
 * into the terminals that the grammar sees.
 */
final class CppScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(CppParser.VOCABULARY);

  private static final WordSet OPENERS =
      new WordSet("class struct union enum namespace using operator");
  private static final WordSet LABELS = new WordSet("public protected private signals Q_SIGNALS");
  private static final int COLON = TERMINALS.type(":");
  private static final int COMMA = TERMINALS.type(",");
  private static final int NAMESPACE = TERMINALS.type("namespace");
  private static final int USING = TERMINALS.type("using");
  private static final int LONGEST_HEAD = 400;

  private final CodeTokens code;
  private final CppNames names;
  private final MacroCalls macros;

  /** The body of the type whose head is being folded, or -1. */
  private int typeBody = -1;

  CppScanner(CodeTokens code, CppNames names, String className) {
    this.code = code;
    this.names = names;
    this.macros = new MacroCalls(code, names, className);
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last == 0) {
      typeBody = -1;
      if (scanWholeMember(at, member)) {
        return;
      }
    }
    if (at > typeBody && isAmongSpecifiers(member) && isSimpleSpecifier(at)) {
      member.add(CppParser.WORD, at + 1);
      return;
    }
    int tail = last == CppParser.PARENS ? tailEnd(at, member) : at;
    if (tail > at) {
      member.add(CppParser.TAIL, tail);
    } else if (at <= typeBody) {
      scanTypeHead(at, member);
    } else if (names.attributeEnd(at) > at) {
      addAttribute(member, names.attributeEnd(at));
    } else if (names.startsAt(at)) {
      scanWord(at, member);
    } else {
      scanSymbol(at, member);
    }
  }

  /** A fast path for half of all terminals: a word before another word or a pointer. */
  private boolean isSimpleSpecifier(int at) {
    char next = code.symbol(at + 1);
    Tokens.Kind kind = code.kind(at);
    return (next == 0 || next == '*' || next == '&')
        && (kind == Tokens.Kind.WORD || (kind == Tokens.Kind.KEYWORD && !code.isAny(at, OPENERS)));
  }

  private boolean scanWholeMember(int at, MemberTerminals member) {
    int colon = code.isWord(at + 1) ? at + 2 : at + 1;
    if (names.isColon(colon)
        && (code.isAny(at, LABELS)
            || (names.isMacro(at) && colon == at + 1 && code.startsLine(colon + 1)))) {
      member.add(CppParser.ACCESS, colon + 1);
      return true;
    }
    int sign = !code.isWord(at) ? at : code.symbol(at + 1) == '(' ? code.skip(at + 1) : at + 1;
    int end =
        code.symbol(sign) == '@' && code.isWord(sign + 1)
            ? objectiveCEnd(sign, member.limit())
            : macros.statementEnd(at, member.limit());
    if (end > at) {
      member.add(CppParser.STATEMENT, end);
    }
    return end > at;
  }

  /**
   * Returns the end of an Objective-C declaration, which a C header may hold and which is skipped;
   * for anything else, its start.
   */
  private int objectiveCEnd(int sign, int limit) {
    boolean forward = code.symbol(sign + 3) == ';' || code.symbol(sign + 3) == ',';
    if (code.is(sign + 1, "interface") || (code.is(sign + 1, "protocol") && !forward)) {
      int at = code.find('@', sign + 1, limit);
      while (at < limit && !code.is(at + 1, "end")) {
        at = code.find('@', at + 1, limit);
      }
      return at + 2;
    }
    boolean line =
        code.is(sign + 1, "class") || code.is(sign + 1, "protocol") || code.is(sign + 1, "import");
    return line ? code.find(';', sign, limit) : sign;
  }

  private void scanWord(int at, MemberTerminals member) {
    int limit = member.limit();
    if (code.kind(at) == Tokens.Kind.KEYWORD) {
      typeBody =
          code.isAny(at, CppNames.CLASS_KEYS) && !code.is(at - 1, "enum")
              ? typeBody(at, limit)
              : -1;
      if (typeBody >= 0 || code.is(at, "namespace") || code.is(at, "using")) {
        member.addNext();
      } else if (code.is(at, "template") && code.symbol(at + 1) == '<') {
        member.add(
            CppParser.TEMPLATE, constraintEnd(code.skipWithTypeArguments(at + 1, limit), limit));
      } else {
        addName(member, Math.max(at + 1, names.end(at, limit)));
      }
    } else if (names.isMacro(at) && wrapsParameters(at)) {
      member.add(CppParser.PARENS, names.callEnd(at));
    } else if (macros.isAttribute(at, member)
        || (code.symbol(at + 1) == '('
            && (member.has(NAMESPACE)
                || member.has(USING)
                || member.lastType() == CppParser.BRACKETS))
        || (member.has(CppParser.BRACKETS)
            && code.symbol(at - 1) != ','
            && code.symbol(at - 1) != '*'
            && names.isMacro(at))) {
      addAttribute(member, names.callEnd(at));
    } else {
      addName(member, Math.max(at + 1, names.end(at, limit)));
    }
  }

  private static void addName(MemberTerminals member, int end) {
    member.add(isAmongSpecifiers(member) ? CppParser.WORD : CppParser.NAME, end);
  }

  private static void addAttribute(MemberTerminals member, int end) {
    member.add(isAmongSpecifiers(member) ? CppParser.PREFIX : CppParser.ATTRIBUTE, end);
  }

  private static boolean isAmongSpecifiers(MemberTerminals member) {
    return switch (member.lastType()) {
      case 0, CppParser.WORD, CppParser.PREFIX, CppParser.TEMPLATE, CppParser.STRING -> true;
      default -> false;
    };
  }

  /** Returns whether a macro wraps the parameters, as in {@code int deflate OF((int))}. */
  private boolean wrapsParameters(int at) {
    return code.symbol(at + 1) == '('
        && code.symbol(at + 2) == '('
        && code.skip(at + 2) + 1 == code.skip(at + 1)
        && (code.symbol(at - 1) == ')'
            || (code.kind(at - 1) == Tokens.Kind.WORD && !names.isMacro(at - 1)))
        && code.symbol(code.skip(at + 1)) == ';';
  }

  private void scanSymbol(int at, MemberTerminals member) {
    int after = code.skip(at);
    switch (code.symbol(at)) {
      case '\\' -> addAttribute(member, after);
      case '=' -> member.addInitializer(CppParser.VALUE);
      case ':' -> member.add(CppParser.COLON_PART, colonPartEnd(at, member));
      case '(' -> {
        if (isGroup(at, member)) {
          member.add(CppParser.GROUP, after);
        } else {
          member.addNext();
        }
      }
      case '{' -> {
        boolean value =
            !member.has(CppParser.PARENS)
                && !member.has(NAMESPACE)
                && member.size() > 1
                && member.lastType() != CppParser.STRING
                && (code.symbol(after) == ';' || code.symbol(after) == ',');
        member.add(value ? CppParser.VALUE : CppParser.BRACES, after);
      }
      default -> member.addNext();
    }
  }

  private boolean isGroup(int at, MemberTerminals member) {
    int after = code.skip(at);
    if (after == at + 1
        || member.lastType() == CppParser.GROUP
        || member.lastType() == CppParser.BRACKETS) {
      return false;
    }
    return code.symbol(after) == '('
        || (code.symbol(after) == '[' && code.symbol(after + 1) != '[')
        || (code.symbol(at + 1) == '*'
            && (code.kind(at - 1) == Tokens.Kind.KEYWORD || wrapsParameters(after)));
  }

  /** Returns the body of the type that a class key defines, or -1 if the key only names a type. */
  private int typeBody(int key, int limit) {
    int plainNames = 0;
    int at = key + 1;
    for (int steps = 0; at < limit && steps < LONGEST_HEAD; steps++) {
      if (names.isColon(at)) {
        while (at < limit
            && steps++ < LONGEST_HEAD
            && code.symbol(at) != '{'
            && code.symbol(at) != ';') {
          at = code.skipWithTypeArguments(at, limit);
        }
        break;
      } else if (names.attributeEnd(at) > at) {
        at = names.attributeEnd(at);
      } else if (code.symbol(at + 1) == '(' && names.isMacro(at)) {
        at = names.callEnd(at);
      } else if (names.startsAt(at)) {
        plainNames += code.kind(at) == Tokens.Kind.KEYWORD || names.isMacro(at) ? 0 : 1;
        at = Math.max(at + 1, names.end(at, limit));
      } else {
        break;
      }
    }
    // Two plain names and a list of values, as in "struct point origin {0, 0}", make a variable.
    boolean variable =
        plainNames > 1
            && code.find(';', at + 1, code.contentEnd(at)) == code.contentEnd(at)
            && code.is(key, "struct")
            && code.contentEnd(at) > at + 1;
    return at < limit && code.symbol(at) == '{' && !variable ? at : -1;
  }

  private void scanTypeHead(int at, MemberTerminals member) {
    int last = member.lastType();
    if (at < typeBody && (last == COLON || last == COMMA)) {
      int end = at;
      do {
        end = code.skipWithTypeArguments(end, typeBody);
      } while (end < typeBody && code.symbol(end) != ',');
      member.add(CppParser.PARENT, end);
    } else if (names.attributeEnd(at) > at) {
      member.add(CppParser.ATTRIBUTE, names.attributeEnd(at));
    } else if (code.isWord(at)
        && (code.kind(at) == Tokens.Kind.KEYWORD || code.symbol(at + 1) == '(')) {
      member.add(CppParser.ATTRIBUTE, names.callEnd(at));
    } else if (names.startsAt(at)) {
      member.add(CppParser.NAME, Math.max(at + 1, names.end(at, typeBody)));
    } else {
      member.addNext();
    }
  }

  /** Returns the end of a {@code requires} clause, or its start if there is none. */
  private int constraintEnd(int from, int limit) {
    if (!code.is(from, "requires")) {
      return from;
    }
    int at = from;
    do {
      at += at == from ? 1 : 2;
      at += code.symbol(at) == '!' ? 1 : 0;
      if (code.is(at, "requires")) {
        at = code.skip(names.callEnd(at));
      } else if (names.startsAt(at)) {
        at =
            names.isMacro(at) && code.symbol(at + 1) == '('
                ? names.callEnd(at)
                : names.end(at, limit);
      } else {
        at = code.skip(at);
      }
    } while (at < limit && (code.isPair(at, '&', '&') || code.isPair(at, '|', '|')));
    return at;
  }

  private int tailEnd(int from, MemberTerminals member) {
    int limit = member.limit();
    int at = macros.qualifiersEnd(from);
    if (code.isPair(at, '-', '>')) {
      while (at < limit && "{;=".indexOf(code.symbol(at)) < 0 && !code.is(at, "requires")) {
        at = code.skipWithTypeArguments(at, limit);
      }
    }
    int oldStyle = at == from || code.isWord(at) ? oldStyleBody(from, limit) : -1;
    if (oldStyle >= 0) {
      return oldStyle;
    }
    // Skip lower-case macros, such as those that stand for noexcept.
    while (code.kind(at) == Tokens.Kind.WORD
        && at < limit
        && (!code.startsLine(at)
            || code.indent(at) > code.indent(member.start())
            || "{;".indexOf(code.symbol(names.callEnd(at))) >= 0)) {
      at = macros.qualifiersEnd(names.callEnd(at));
    }
    return macros.qualifiersEnd(constraintEnd(at, limit));
  }

  /** Finds the body of {@code int max(a, b) int a, b; {...}}, or returns -1. */
  private int oldStyleBody(int from, int limit) {
    if (!code.isWord(from) || !code.isWord(from - 2) || "(,".indexOf(code.symbol(from - 3)) < 0) {
      return -1;
    }
    int end = Math.min(limit, from + LONGEST_HEAD);
    int body = code.find('{', from, end);
    return body < end && code.symbol(body - 1) == ';' ? body : -1;
  }

  private int colonPartEnd(int colon, MemberTerminals member) {
    boolean initializers = member.has(CppParser.PARENS);
    int at = colon + 1;
    while (at < member.limit() && (initializers ? ";" : ";,={").indexOf(code.symbol(at)) < 0) {
      int after = code.skip(at);
      boolean memberValue =
          (code.isWord(at - 1) || code.symbol(at - 1) == '>')
              && (",{.".indexOf(code.symbol(after)) >= 0
                  || (code.kind(after) == Tokens.Kind.WORD && !names.isMacro(at - 1)));
      if (code.symbol(at) == '{' && !memberValue) {
        break;
      }
      at = after;
    }
    return at;
  }
}
