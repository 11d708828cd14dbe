package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.WordSet;

/**
 * Distinguishes calls of macros whose definitions are unknown from the declarations around them.
 */
final class MacroCalls {
  private static final WordSet QUALIFIERS =
      new WordSet("const volatile noexcept throw override final try restrict");
  private static final WordSet ASSERTIONS =
      new WordSet("static_assert _Static_assert asm __asm__ catch");
  private static final WordSet NEVER_PREFIXED =
      new WordSet("public protected private namespace signals Q_SIGNALS");
  private static final WordSet BASIC_TYPES =
      new WordSet("void bool char short int long float double");
  private static final WordSet STORAGE = new WordSet("extern static typedef const");

  private static final int LONGEST_TAIL = 12;

  private final CodeTokens code;
  private final CppNames names;
  private final String className;

  MacroCalls(CodeTokens code, CppNames names, String className) {
    this.code = code;
    this.names = names;
    this.className = className;
  }

  /** Returns the end of a call that is a whole member, or its start if it is none. */
  int statementEnd(int at, int limit) {
    if (code.is(at, "__extension__")) {
      return code.startsLine(at + 1) && !code.hasCommentAbove(at) ? at + 1 : at;
    }
    int end = names.callEnd(at);
    boolean called = end > at + 1;
    if (called && code.isAny(at, ASSERTIONS)) {
      return code.symbol(end) == '{' ? code.skip(end) : end;
    }
    if (code.kind(at) != Tokens.Kind.WORD
        || code.is(at, className)
        || !(called || names.isMacro(at))
        || names.attributeEnd(at) > at) {
      return at;
    }
    char next = code.symbol(end);
    if (end >= limit || next == ';' || code.isAny(end, NEVER_PREFIXED)) {
      return end;
    }
    if (called
        && names.isMacro(at)
        && (next == '.'
            || next == '+'
            || code.isPair(end, '-', '>')
            || code.isPair(end, '<', '<'))) {
      // A chain of calls, as in FLAG(name).onUpdate(...).
      while (end < limit && code.symbol(end) != ';' && code.symbol(end) != '{') {
        end = code.skip(end);
      }
      return end;
    }
    if (next != 0 && next != '[' && next != '~') {
      return at;
    }
    boolean isReturnType =
        code.kind(end) == Tokens.Kind.WORD
            && !names.isMacro(end)
            && code.symbol(names.end(end, limit)) == '('
            && !code.is(end, className)
            && !code.is(end, code.text(at));
    boolean apart =
        code.startsLine(end)
            && (code.hasCommentAbove(end)
                || hasBlankLineAbove(end)
                || (called
                    ? !isReturnType && !code.hasDocumentationAbove(at)
                    : needsNoPrefix(end) && !code.hasCommentAbove(at)));
    return apart ? end : at;
  }

  /** Whether a line starts a declaration by itself, so that the word above is not its type. */
  private boolean needsNoPrefix(int at) {
    return code.isAny(at, BASIC_TYPES)
        || (names.isMacro(at) && code.symbol(at + 1) == '(' && code.isWord(names.callEnd(at)));
  }

  private boolean hasBlankLineAbove(int at) {
    String source = code.tokens().source();
    int before = source.lastIndexOf('\n', code.start(at)) - 1;
    while (before >= 0 && source.charAt(before) != '\n' && source.charAt(before) <= ' ') {
      before--;
    }
    return before >= 0 && source.charAt(before) == '\n';
  }

  /** Returns whether the word at a position, with its arguments, only decorates a declaration. */
  boolean isAttribute(int at, MemberTerminals member) {
    if (code.kind(at) != Tokens.Kind.WORD || code.is(at, className)) {
      return false;
    }
    int end = names.callEnd(at);
    boolean macro = names.isMacro(at);
    if (macro
        && followsDeclaredName(at)
        && (end > at + 1 || ";=,".indexOf(code.symbol(end)) >= 0)) {
      return true;
    }
    char next = code.symbol(end);
    if (macro && end > at + 1 && (next == ';' || next == '=') && followsTypeAndName(at, member)) {
      return true;
    }
    boolean declaratorFollows =
        code.kind(end) == Tokens.Kind.WORD
            || next == '*'
            || (next == '(' && code.symbol(end + 1) == '*');
    if (end > at + 1 && declaratorFollows && !code.startsLine(end) && hasNoTypeBefore(at, member)) {
      return true;
    }
    if (end == at + 1
        || !(code.isWord(end)
            || next == '*'
            || next == '&'
            || next == '~'
            || names.attributeEnd(end) > end)) {
      return false;
    }
    // The word is an attribute only if the declared name is still to come.
    int rest = qualifiersEnd(end);
    boolean more = code.isWord(rest) || code.symbol(rest) == '*' || code.symbol(rest) == '~';
    return more
        && !code.is(rest, "requires")
        && (macro || !member.has(CppParser.WORD) || hasParametersAfter(rest, member.limit()));
  }

  private boolean hasNoTypeBefore(int at, MemberTerminals member) {
    return member.size() == 0 || (member.size() == 1 && code.isAny(at - 1, STORAGE));
  }

  /** As in {@code int count UNUSED}, where the macro cannot be the name. */
  private boolean followsDeclaredName(int at) {
    return code.kind(at - 1) == Tokens.Kind.WORD
        && !names.isMacro(at - 1)
        && (code.symbol(at - 2) == '*' || code.isAny(at - 2, BASIC_TYPES));
  }

  /** As in {@code Cache<Key> entries GUARDED_BY(lock)}, whose type is no basic one. */
  private boolean followsTypeAndName(int at, MemberTerminals member) {
    int type = code.is(at - 2, "const") ? at - 3 : at - 2;
    if (type < member.start() || code.kind(at - 1) != Tokens.Kind.WORD || names.isMacro(at - 1)) {
      return false;
    }
    return switch (code.symbol(type)) {
      case '*', '&' -> true;
      case '>' -> !member.has(CppParser.TEMPLATE);
      default -> code.kind(type) == Tokens.Kind.WORD && !names.isMacro(type);
    };
  }

  private boolean hasParametersAfter(int from, int limit) {
    int at = from;
    for (int steps = 0;
        steps < LONGEST_TAIL && (code.isWord(at) || code.symbol(at) == '*');
        steps++) {
      at = Math.max(at + 1, names.end(at, limit));
    }
    return code.symbol(at) == '('
        && (at > from + 1 || !code.startsLine(from))
        && code.symbol(at + 1) != '*';
  }

  /** Passes over the qualifiers, attributes and macros that may follow parameters. */
  int qualifiersEnd(int from) {
    int at = from;
    for (int steps = 0; steps < LONGEST_TAIL; steps++) {
      if (names.attributeEnd(at) > at) {
        at = names.attributeEnd(at);
      } else if (code.symbol(at) == '&') {
        at++;
      } else if (code.isAny(at, QUALIFIERS)
          || (names.isMacro(at)
              && !code.is(at, className)
              && code.symbol(at + 1) != '<'
              && !names.isScope(at + 1))) {
        at = names.callEnd(at);
      } else {
        break;
      }
    }
    return at;
  }
}
