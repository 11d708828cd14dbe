package dev.plaindoc.grammars;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuntimeMetaData;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Reports the declarations of one file by running a grammar over it, a member at a time. A member
 * is whatever one match of a rule covers: a declaration, an import, a statement. A body reaches the
 * grammar as one terminal, and a language that wants the members inside it reads its range in turn.
 * So no grammar recurses, and a syntax error costs one member and gives a warning.
 *
 * <p>Create one for each file. Positions are those of {@link #code}. The grammar runs in ANTLR's
 * SLL mode, so where two alternatives match, the first wins.
 *
 * @param <P> the parser that ANTLR generates from the grammar
 */
public abstract class Outliner<P extends Parser> {
  private static final int DEEPEST = 64;
  private static final int LONGEST_QUOTE = 30;
  private static final int LONGEST_VALUE = 80;
  private static final int LONGEST_PROTOTYPE = 2000;

  /** The oldest runtime 4.x that reads the tables of today's generated parsers. */
  private static final int OLDEST_ANTLR = 10;

  static {
    String version = RuntimeMetaData.getRuntimeVersion();
    if (version.startsWith("4.") && Integer.parseInt(version.split("\\D", -1)[1]) < OLDEST_ANTLR) {
      throw new IllegalStateException(
          "its grammar was made with ANTLR "
              + RuntimeMetaData.VERSION
              + " and needs antlr4-runtime 4."
              + OLDEST_ANTLR
              + " or later, but the program has "
              + version);
    }
  }

  /** The file's code, without its comments. */
  protected final CodeTokens code;

  /** Takes everything that is found: declarations, imports, warnings and the rest. */
  protected final DeclarationParser.Sink sink;

  /** Offers the rules to pass to {@link #read}, as in {@code parser::member}. */
  protected final P parser;

  private final TerminalTypes terminalTypes;
  private int depth;
  private boolean quiet;

  /**
   * Prepares to read a file, and warns if one of its braces is never closed.
   *
   * @param newParser the constructor of the generated parser
   * @param terminalTypes the terminals of that parser
   */
  protected Outliner(
      Tokens tokens,
      DeclarationParser.Sink sink,
      Function<TokenStream, P> newParser,
      TerminalTypes terminalTypes) {
    this.code = new CodeTokens(tokens);
    this.sink = sink;
    this.parser = newParser.apply(new BufferedTokenStream(new ListTokenSource(List.of())));
    this.terminalTypes = terminalTypes;
    parser.removeErrorListeners();
    parser.setErrorHandler(new StopAtError());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    int unclosed = code.brackets().firstUnclosed();
    if (unclosed >= 0) {
      sink.warn(code.start(unclosed), "this '{' is never closed");
    }
  }

  /**
   * Matches a rule again and again over a range, and hands each match to an action, which may read
   * further ranges. After a syntax error it warns, and goes on at the next member.
   */
  protected final <C extends ParserRuleContext> void read(
      int from, int to, TerminalScanner scanner, Supplier<C> rule, Consumer<C> action) {
    if (depth == DEEPEST) {
      sink.warn(
          code.start(from), "declarations nested more than " + DEEPEST + " deep are left out");
      return;
    }
    depth++;
    MemberTerminals member = new MemberTerminals(code, terminalTypes, scanner, to);
    MemberStream stream = new MemberStream(code, member);
    boolean recovering = false;
    int at = from;
    while (at < to) {
      member.restart(at);
      stream.seek(0);
      parser.setTokenStream(stream);
      C match;
      try {
        match = rule.get();
      } catch (ParseCancellationException failure) {
        Token offender =
            ((RecognitionException) requireNonNull(failure.getCause())).getOffendingToken();
        if (!recovering) {
          warn(offender);
        }
        recovering = true;
        at = Math.max(at + 1, nextMember(member, offender.getTokenIndex()));
        continue;
      }
      recovering = false;
      at = Math.max(at + 1, member.get(Math.max(0, stream.index() - 1)).to());
      action.accept(match);
    }
    depth--;
  }

  /** Reads what a pair of brackets holds. */
  protected final <C extends ParserRuleContext> void readInside(
      int bracket, TerminalScanner scanner, Supplier<C> rule, Consumer<C> action) {
    read(bracket + 1, code.contentEnd(bracket), scanner, rule, action);
  }

  /** Runs an action whose syntax errors give no warning, for code that may hold no declarations. */
  protected final void withoutWarnings(Runnable reading) {
    boolean before = quiet;
    quiet = true;
    reading.run();
    quiet = before;
  }

  private void warn(Token offender) {
    int at = from(offender);
    boolean empty = at == to(offender) || offender.getType() == terminalTypes.end;
    String text = empty ? "" : code.text(at);
    String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    warnLeftOut(
        empty ? Math.max(0, at - 1) : at,
        empty ? "it ends too soon" : "unexpected '" + quote.replace('\n', ' ') + "'");
  }

  /**
   * Goes on at the last line before the error that is not indented further than the failed member,
   * which mends a forgotten semicolon; else at the next such line, or after the next body or end.
   */
  private int nextMember(MemberTerminals member, int offender) {
    int indent = code.startsLine(member.start()) ? code.indent(member.start()) : -1;
    for (int index = offender; index > 0; index--) {
      if (startsOutdentedLine(member.get(index), indent)) {
        return member.get(index).from();
      }
    }
    for (int index = offender; ; index++) {
      Terminal terminal = member.get(index);
      int type = terminal.type();
      if (index > 0 && startsOutdentedLine(terminal, indent)) {
        return terminal.from();
      }
      if (type == Token.EOF
          || type == terminalTypes.semicolon
          || type == terminalTypes.braces
          || type == terminalTypes.end) {
        return terminal.to();
      }
    }
  }

  private boolean startsOutdentedLine(Terminal terminal, int indent) {
    int at = terminal.from();
    return terminal.to() > at
        && terminal.type() != terminalTypes.braces
        && code.startsLine(at)
        && code.indent(at) <= indent;
  }

  /** Warns that a member is left out for a fault that the grammar cannot see. */
  protected final void warnLeftOut(int at, String reason) {
    if (!quiet) {
      sink.warn(code.start(at), "this declaration is left out: " + reason);
    }
  }

  /** Starts a declaration that is named by the token at a position and spans a match. */
  protected final Declaration.Builder declaration(
      String type, int name, List<String> scope, ParserRuleContext whole) {
    return declaration(type, code.text(name), name, scope, whole);
  }

  /** Starts a declaration whose name is not simply the token at its position. */
  protected final Declaration.Builder declaration(
      String type, String name, int position, List<String> scope, ParserRuleContext whole) {
    return Declaration.builder(type, name, code.start(position))
        .scope(scope)
        .span(code.start(from(whole)), code.end(to(whole) - 1));
  }

  /** Returns a range as a prototype, cut short if it is too long for anyone to read. */
  protected final String prototype(int from, int to) {
    if (to - from <= LONGEST_PROTOTYPE) {
      return oneLine(from, to);
    }
    sink.warn(code.start(from), "this prototype is cut after " + LONGEST_PROTOTYPE + " tokens");
    return oneLine(from, from + LONGEST_PROTOTYPE) + " ...";
  }

  private String oneLine(int from, int to) {
    return endsMembersAtLines() ? MemberSeparators.text(code, from, to) : code.text(from, to);
  }

  /**
   * Returns whether a line break separates the members of an inline type, as in Go's {@code struct
   * { ... }}. A prototype, which has one line, then shows a semicolon there. By default it does
   * not.
   */
  protected boolean endsMembersAtLines() {
    return false;
  }

  /** Returns an initialiser with a space before it, if it is there and is short enough to show. */
  protected final String shortValue(@Nullable Token value) {
    return value == null || code.end(to(value) - 1) - code.start(from(value)) > LONGEST_VALUE
        ? ""
        : " " + value.getText();
  }

  /** Returns an annotation or a decorator, without its arguments if they are too long to show. */
  protected final String shortAnnotation(Token annotation) {
    int arguments = code.find('(', from(annotation), to(annotation));
    return code.end(to(annotation) - 1) - code.start(arguments) > LONGEST_VALUE
        ? prototype(from(annotation), arguments) + "(...)"
        : prototype(from(annotation), to(annotation));
  }

  /** Returns whether one of some terminals is a word. */
  protected final boolean hasWord(List<Token> terminals, String word) {
    for (int i = 0; i < terminals.size(); i++) {
      if (code.is(from(terminals.get(i)), word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the words of a name such as {@code a.b.C<T>}. */
  protected final List<String> words(ParserRuleContext name) {
    return code.words(from(name), to(name));
  }

  /** Returns a symbol with one more segment. */
  protected static List<String> plus(List<String> symbol, String segment) {
    return plus(symbol, List.of(segment));
  }

  /** Returns a symbol with more segments. */
  protected static List<String> plus(List<String> symbol, List<String> segments) {
    List<String> longer = new ArrayList<>(symbol);
    longer.addAll(segments);
    return List.copyOf(longer);
  }

  /** Returns a symbol without its last segment. */
  protected static List<String> outer(List<String> symbol) {
    return symbol.subList(0, symbol.size() - 1);
  }

  /** Returns the last item. */
  protected static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  /** Returns the position at which a terminal starts. */
  protected static int from(Token terminal) {
    return terminal.getStartIndex();
  }

  /** Returns the position at which a match starts. */
  protected static int from(ParserRuleContext match) {
    return match.start.getStartIndex();
  }

  /** Returns the position after a terminal. */
  protected static int to(Token terminal) {
    return terminal.getStopIndex() + 1;
  }

  /** Returns the position after a match. */
  protected static int to(ParserRuleContext match) {
    return match.stop == null ? from(match) : Math.max(from(match), to(match.stop));
  }
}
