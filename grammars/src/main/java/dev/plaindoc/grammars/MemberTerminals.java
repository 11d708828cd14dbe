package dev.plaindoc.grammars;

import dev.plaindoc.api.model.Tokens;
import java.util.Arrays;
import org.antlr.v4.runtime.Token;

/** The terminals of the member that is being read, made as the parser asks for them. */
public final class MemberTerminals {
  private final CodeTokens code;
  private final TerminalTypes terminalTypes;
  private final TerminalScanner scanner;
  private final int limit;
  private Terminal[] terminals = new Terminal[16];
  private int size;
  private final boolean[] types;
  private int start;
  private int next;
  private int lastType;

  MemberTerminals(
      CodeTokens code, TerminalTypes terminalTypes, TerminalScanner scanner, int limit) {
    this.code = code;
    this.terminalTypes = terminalTypes;
    this.scanner = scanner;
    this.limit = limit;
    this.types = new boolean[terminalTypes.size];
  }

  void restart(int at) {
    size = 0;
    Arrays.fill(types, false);
    start = at;
    next = at;
    lastType = 0;
  }

  Terminal get(int index) {
    while (index >= size) {
      if (next < limit) {
        scanner.scan(next, this);
      } else {
        append(Token.EOF, limit, limit);
      }
    }
    return terminals[index];
  }

  private void append(int type, int from, int to) {
    if (size == terminals.length) {
      terminals = Arrays.copyOf(terminals, 2 * size);
    }
    terminals[size] = new Terminal(code, type, size, from, to);
    size++;
  }

  /** Returns the position of the member's first token. */
  public int start() {
    return start;
  }

  /** Returns the end of the range that the member is in. */
  public int limit() {
    return limit;
  }

  /** Returns the number of terminals so far. */
  public int size() {
    return size;
  }

  /** Returns whether there is a terminal of a type so far. */
  public boolean has(int type) {
    return types[type];
  }

  /** Returns the type of the latest terminal, or 0 at the start of the member. */
  public int lastType() {
    return lastType;
  }

  /** Adds one terminal for the code from the end of the latest up to a position. */
  public void add(int type, int to) {
    int end = Math.max(next, Math.min(to, limit));
    append(type, next, end);
    types[type] = true;
    lastType = type;
    next = end;
  }

  /** Does {@link #add}, or {@link #addNext} if that terminal would be empty. */
  public void addOrNext(int type, int to) {
    if (to > next) {
      add(type, to);
    } else {
      addNext();
    }
  }

  /** Adds the next token, or the brackets that open at it with all that they hold. */
  public void addNext() {
    int at = next;
    int after = code.skip(at);
    char symbol = code.symbol(at);
    if (symbol == '{') {
      add(terminalTypes.braces, after);
    } else if (after > at + 1) {
      add(symbol == '(' ? terminalTypes.parens : terminalTypes.brackets, after);
    } else {
      switch (code.kind(at)) {
        case WORD, KEYWORD -> addLiteral(terminalTypes.word);
        case SYMBOL -> addLiteral(terminalTypes.other);
        case NUMBER -> add(terminalTypes.number, after);
        default -> add(terminalTypes.string, after);
      }
    }
  }

  /** Adds the type arguments or parameters that open at the next token, or else that token. */
  public void addAngleBrackets(int type) {
    int end = code.angleBracketsEnd(next, limit);
    if (end < 0) {
      addNext();
    } else {
      add(type, end);
    }
  }

  /** Adds an initialiser of the C family, from its equals sign up to a comma or semicolon. */
  public void addInitializer(int type) {
    int at = next + 1;
    while (at < limit
        && code.symbol(at) != ';'
        && code.symbol(at) != ','
        && !startsNextMember(at)) {
      boolean generic =
          code.symbol(at) == '<'
              && (code.isWord(at - 1) || code.symbol(at - 1) == '.' || code.symbol(at - 1) == ':');
      at = generic ? afterAngles(at) : code.skip(at);
    }
    add(type, at);
  }

  /** Tells {@code Map<A, B>()} from {@code a < b, c = d > e}. */
  private int afterAngles(int opener) {
    int end = code.angleBracketsEnd(opener, limit);
    for (int at = opener; at < end - 2; at = code.skip(at)) {
      if (code.symbol(at) == ',' && code.symbol(at + 2) == '=' && code.symbol(at + 3) != '=') {
        return opener + 1;
      }
    }
    return Math.max(end, opener + 1);
  }

  /** Notices a forgotten semicolon, which would otherwise cost the next member too. */
  private boolean startsNextMember(int at) {
    char before = code.symbol(at - 1);
    return code.kind(at) == Tokens.Kind.KEYWORD
        && (before == 0 || before == ')' || before == ']' || before == '}')
        && code.kind(at - 1) != Tokens.Kind.KEYWORD
        && code.startsLine(at)
        && code.startsLine(start)
        && code.indent(at) == code.indent(start);
  }

  private void addLiteral(int otherwise) {
    String source = code.tokens().source();
    int offset = code.start(next);
    for (TerminalTypes.Literal literal : terminalTypes.startingWith(source.charAt(offset))) {
      int end = offset + literal.text().length();
      if (end >= code.end(next) && source.startsWith(literal.text(), offset)) {
        int last = next;
        while (code.end(last) < end) {
          last++;
        }
        if (code.end(last) == end) {
          add(literal.type(), last + 1);
          return;
        }
      }
    }
    add(otherwise, next + 1);
  }
}
