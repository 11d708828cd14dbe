package dev.plaindoc.languages.kotlin;

import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.MemberTerminals;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;

/**
 * The terminal scanner for Kotlin: it recognises soft keywords, receivers and values, and marks
 * where a line ends a member.
 */
final class KotlinScanner implements TerminalScanner {
  static final TerminalTypes TERMINALS = new TerminalTypes(KotlinParser.VOCABULARY);

  private static final int FUN = TERMINALS.type("fun");
  private static final int VAL = TERMINALS.type("val");
  private static final int VAR = TERMINALS.type("var");
  private static final int CLASS = TERMINALS.type("class");
  private static final int TYPEALIAS = TERMINALS.type("typealias");
  private static final int COLON = TERMINALS.type(":");
  private static final int STAR = TERMINALS.type(".*");
  private static final WordSet HARD_KEYWORDS = new WordSet("fun val var class interface object");
  private static final boolean[] BEFORE_NAME =
      typeSet("fun val var class interface object typealias package import as . RECEIVER");
  private static final boolean[] BEFORE_TYPE = typeSet(": , -> & = where");
  private static final boolean[] UNFINISHED =
      typeSet(
          "fun val var class interface typealias constructor as . : , -> & = where RECEIVER"
              + " MODIFIER ANNOTATION");

  /** What a range of code holds. */
  enum Content {
    /** Declarations, one to a line. */
    DECLARATIONS,
    /** Declarations and statements, as a script does. */
    SCRIPT,
    /** Parameters or enum entries, with commas between them. */
    LIST
  }

  private final CodeTokens code;
  private final ExpressionEnds lineEnds;
  private final Content content;

  KotlinScanner(CodeTokens code, Content content) {
    this.code = code;
    this.lineEnds = new ExpressionEnds(code);
    this.content = content;
  }

  private static boolean[] typeSet(String terminals) {
    boolean[] set = new boolean[KotlinParser.VOCABULARY.getMaxTokenType() + 1];
    for (String terminal : terminals.split(" ", -1)) {
      set[TERMINALS.type(terminal)] = true;
    }
    return set;
  }

  @Override
  public void scan(int at, MemberTerminals member) {
    int last = member.lastType();
    if (content != Content.LIST && last != 0 && endsBefore(at, member)) {
      member.add(KotlinParser.END, at);
    } else if (last == 0 && isStatement(at)) {
      member.addOrNext(KotlinParser.STATEMENT, lineEnds.expressionEnd(at, member));
    } else if (expectsDeclaredName(member) && code.symbol(at) != '<' && addReceiver(at, member)) {
      return;
    } else if (code.isWord(at)) {
      scanWord(at, member);
    } else {
      scanSymbol(at, member);
    }
  }

  private boolean isStatement(int at) {
    boolean shebang = at == 0 && code.isPair(at, '#', '!');
    return shebang
        || (content == Content.SCRIPT
            && !code.is(at + 1, "file")
            && !lineEnds.startsDeclaration(at));
  }

  private boolean endsBefore(int at, MemberTerminals member) {
    int last = member.lastType();
    if (last == KotlinParser.END || !code.startsLine(at)) {
      return false;
    }
    if (UNFINISHED[last]) {
      return last != KotlinParser.MODIFIER
          && last != KotlinParser.ANNOTATION
          && lineEnds.startsDeclaration(at);
    }
    if (!code.isWord(at) && code.symbol(at) != '@') {
      return last == KotlinParser.STATEMENT || ":{.=,-(<&?".indexOf(code.symbol(at)) < 0;
    }
    boolean beforeConstructor =
        member.has(CLASS)
            && !member.has(KotlinParser.PARENS)
            && !member.has(KotlinParser.BRACES)
            && !member.has(COLON);
    return !(code.is(at, "where")
        || code.is(at, "by")
        || (isProperty(member) && lineEnds.startsAccessor(at))
        || (beforeConstructor && code.is(lineEnds.afterModifiers(at), "constructor")));
  }

  private static boolean isProperty(MemberTerminals member) {
    return member.has(VAL) || member.has(VAR);
  }

  private static boolean expectsDeclaredName(MemberTerminals member) {
    int last = member.lastType();
    return last == FUN
        || last == VAL
        || last == VAR
        || (last == KotlinParser.ANGLES && !member.has(KotlinParser.WORD));
  }

  /** Adds the type before the name of an extension, with its dot, if there is one. */
  private boolean addReceiver(int from, MemberTerminals member) {
    int end = from;
    int at = from;
    while (at < member.limit() && (code.isWord(at) || (at == from && code.symbol(at) == '('))) {
      at = code.skip(at);
      at = code.symbol(at) == '<' ? code.skipWithTypeArguments(at, member.limit()) : at;
      at += code.symbol(at) == '?' ? 1 : 0;
      if (code.symbol(at) != '.') {
        break;
      }
      end = ++at;
    }
    if (end > from) {
      member.add(KotlinParser.RECEIVER, end);
    }
    return end > from;
  }

  private void scanWord(int at, MemberTerminals member) {
    int last = member.lastType();
    boolean beforeWord = code.isWord(at + 1) || code.symbol(at + 1) == '@';
    boolean named = BEFORE_NAME[last] || expectsDeclaredName(member);
    if (code.isAny(at, HARD_KEYWORDS)) {
      if (code.is(at, "fun") && code.is(at + 1, "interface")) {
        member.add(KotlinParser.MODIFIER, at + 1);
      } else {
        member.addNext();
      }
    } else if (!named && code.symbol(at + 1) == '(' && code.is(at, "context") && isPrefix(at)) {
      member.add(KotlinParser.ANNOTATION, code.skip(at + 1));
    } else if (BEFORE_TYPE[last] || (last == KotlinParser.ANNOTATION && member.has(COLON))) {
      boolean suspends = code.is(at, "suspend");
      boolean modifier = last == KotlinParser.ANNOTATION && lineEnds.startsAccessor(at);
      if (modifier) {
        scanKeyword(at, beforeWord, member);
      } else {
        member.add(suspends ? KotlinParser.MODIFIER : KotlinParser.WORD, at + 1);
      }
    } else if (named) {
      member.add(KotlinParser.WORD, at + 1);
    } else {
      scanKeyword(at, beforeWord, member);
    }
  }

  /** Distinguishes {@code context(Logger) fun} from a call or an enum entry of that name. */
  private boolean isPrefix(int context) {
    int after = code.skip(context + 1);
    return code.isWord(after) || code.symbol(after) == '(' || code.symbol(after) == '@';
  }

  private void scanKeyword(int at, boolean beforeWord, MemberTerminals member) {
    if (beforeWord && code.isAny(at, ExpressionEnds.MODIFIERS)) {
      member.add(KotlinParser.MODIFIER, at + 1);
    } else if (content == Content.LIST) {
      member.add(KotlinParser.WORD, at + 1);
    } else if (code.is(at, "by")) {
      int end =
          isProperty(member) ? lineEnds.expressionEnd(at + 1, member) : delegateEnd(at, member);
      member.add(KotlinParser.DELEGATE, end);
    } else {
      member.addNext();
    }
  }

  /** What a class delegates to ends at the next supertype or at the body. */
  private int delegateEnd(int by, MemberTerminals member) {
    int limit = member.limit();
    int at = by + 1;
    while (at < limit
        && ",{;".indexOf(code.symbol(at)) < 0
        && !(code.startsLine(at) && lineEnds.startsDeclaration(at))) {
      at = code.skipWithTypeArguments(at, limit);
    }
    // An object expression or a trailing lambda leaves a second pair of braces for the body.
    boolean own = code.symbol(at) == '{' && ",{".indexOf(code.symbol(code.skip(at))) >= 0;
    return own ? code.skip(at) : at;
  }

  private void scanSymbol(int at, MemberTerminals member) {
    char symbol = code.symbol(at);
    if (symbol == '@') {
      boolean file = code.is(at + 1, "file") && code.symbol(at + 2) == ':';
      member.add(
          file ? KotlinParser.FILE_ANNOTATION : KotlinParser.ANNOTATION,
          lineEnds.annotationEnd(at));
    } else if (symbol == '<') {
      member.addAngleBrackets(KotlinParser.ANGLES);
    } else if (symbol == '=' && content == Content.LIST) {
      member.addInitializer(KotlinParser.VALUE);
    } else if (symbol == '=' && !member.has(TYPEALIAS)) {
      int end = lineEnds.expressionEnd(at + 1, member);
      member.addOrNext(KotlinParser.VALUE, end > at + 1 ? end : at);
    } else if (code.isPair(at, '.', '*')) {
      member.add(STAR, at + 2);
    } else {
      member.addNext();
    }
  }
}
